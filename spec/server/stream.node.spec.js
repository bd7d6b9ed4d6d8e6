import { Container } from 'viewright';
import { renderToStream, renderToString } from 'viewright/server';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { component, define, el, nextTask } from '../support/dom.js';
import { deferred } from '../template/support.js';
import { awaiting, Boundary, failing, receive, textOfStream } from './support.js';

function longList(onRow = () => {}, repeats = 30) {
  const Row = component('Row', ({ props }) => {
    onRow(props.index);
    return `${props.index} ${'é漢😀'.repeat(repeats)}`;
  });
  return el(
    'main',
    {},
    Array.from({ length: 2000 }, (_, index) => ({ view: Row, index })),
    'end',
  );
}

function fakeTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
}

describe('a slow reader', () => {
  it('gets the same bytes as the string, from views rendered in order', async () => {
    const order = [];
    const chunks = [];
    const options = { shell: ['<body>', '</body>'], hydratable: true };
    for await (const chunk of renderToStream(
      longList((index) => order.push(index)),
      options,
    )) {
      chunks.push(chunk);
      await nextTask();
    }
    expect(Buffer.concat(chunks).equals(Buffer.from(renderToString(longList(), options)))).toBe(true);
    expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(100_000);
    expect(order).toEqual(Array.from({ length: 2000 }, (_, index) => index));
  });

  it.each([
    ['a list', (list) => list],
    ['a list after an Await', (list) => [awaiting(() => new Promise(() => {})), list]],
  ])('holds back the rendering of %s', async (_, around) => {
    let rows = 0;
    const reader = renderToStream(around(longList(() => rows++, 1000))).getReader();
    await reader.read();
    for (let turn = 0; turn < 5; turn++) await nextTask();
    expect(rows).toBeLessThan(1000);
    await reader.cancel();
  });
});

describe('Await', () => {
  it('sends all that comes before it at once, loads siblings together and keeps their order', async () => {
    const [first, second] = [deferred(), deferred()];
    const loads = [vi.fn(() => first), vi.fn(() => second)];
    const received = receive(
      renderToStream(['top', loads.map((load) => awaiting(load, { pending: '…' })), 'end']),
    );
    await nextTask();
    expect(loads.map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
    second.resolve('two');
    await nextTask();
    expect(received.text).toBe('<div>top');
    first.resolve('one');
    expect(await received.done).toBe('<div>top<div>one</div><div>two</div>end</div>');
  });

  it('nests, and can be the root', async () => {
    const layout = awaiting(async () => 'a', { resolved: (a) => [a, awaiting(async () => 'b'), 'c'] });
    expect(await textOfStream(renderToStream(layout))).toBe('<div>a<div>b</div>c</div>');
  });

  it('shows a lazy view', async () => {
    const layout = awaiting(() => import('../kit/lazy-view.js'));
    expect(await textOfStream(renderToStream(layout))).toBe('<div><button>Lazy 0</button></div>');
  });

  it('shows the fallback once after a timeout, and ignores late data', async () => {
    const [late, last] = [deferred(), deferred()];
    const resolved = vi.fn();
    const slow = awaiting(() => late, { timeout: 1, resolved, rejected: ({ name }) => name });
    const received = receive(renderToStream([slow, awaiting(() => last)]));
    await expect.poll(() => received.text).toContain('TimeoutError');
    late.resolve('late');
    await nextTask();
    last.resolve('last');
    expect(await received.done).toBe('<div><div>TimeoutError</div><div>last</div></div>');
    expect(resolved).not.toHaveBeenCalled();
  });

  it('sends its data only with hydratable HTML, and never an error’s text', async () => {
    const found = () => awaiting(async () => ({ unseen: 'secret' }), { resolved: () => 'ok' });
    const failed = awaiting(() => Promise.reject(new Error('secret')), { rejected: () => 'no' });
    expect(await textOfStream(renderToStream(found()))).toBe('<div>ok</div>');
    expect(await textOfStream(renderToStream(found(), { hydratable: true }))).toContain('secret');
    expect(await textOfStream(renderToStream(failed, { hydratable: true }))).not.toContain('secret');
  });
});

it('waits for any view’s onPrefetch', async () => {
  const User = component('User', ({ state }) => state.name, {
    state: {},
    async onPrefetch(signal) {
      await nextTask();
      this.update(() => ({ name: `Ada ${signal.aborted}` }));
    },
  });
  expect(await textOfStream(renderToStream(User))).toBe('<div>Ada false</div>');
});

describe('leaving', () => {
  it.each([
    ['the reader cancels', (reader) => reader.cancel()],
    [
      'the signal aborts',
      (reader, controller) => {
        controller.abort(new Error('Gone'));
        return expect(reader.read()).rejects.toThrow('Gone');
      },
    ],
  ])('stops the work and clears the timers when %s', async (_, leave) => {
    fakeTimers();
    const data = deferred();
    const [load, resolved, onDestroy] = [vi.fn(() => data), vi.fn(), vi.fn()];
    const controller = new AbortController();
    const layout = {
      view: define('Page', { onDestroy }),
      childViews: awaiting(load, { timeout: 500, resolved }),
    };
    const reader = renderToStream(layout, { signal: controller.signal }).getReader();
    await reader.read();
    expect(vi.getTimerCount()).toBe(1);

    await leave(reader, controller);
    data.reject(new Error('Too late'));
    await new Promise(setImmediate);
    expect(load.mock.calls[0][0].aborted).toBe(true);
    expect(vi.getTimerCount()).toBe(0);
    expect(resolved).not.toHaveBeenCalled();
    expect(onDestroy).toHaveBeenCalledOnce();
  });

  it('renders nothing for a signal that has aborted already', async () => {
    const render = vi.fn();
    const stream = renderToStream(define('Page', { render }), {
      signal: AbortSignal.abort(new Error('Gone')),
    });
    await expect(stream).rejects.toThrow('Gone');
    expect(render).not.toHaveBeenCalled();
  });
});

describe('an error', () => {
  const rejecting = (keys) => awaiting(() => nextTask().then(() => Promise.reject(new Error('Oops'))), keys);

  it('rejects the awaited stream if it comes before the first byte, shell or no shell', async () => {
    await expect(renderToStream(['a', failing('Oops')], { shell: ['<body>', ''] })).rejects.toThrow('Oops');
    await expect(renderToStream({ tagName: 'a b' })).rejects.toThrow('a b');
    await expect(renderToStream(rejecting())).rejects.toThrow('Oops');
  });

  it('that does not come leaves the awaited stream whole', async () => {
    expect(await textOfStream(await renderToStream(['a', awaiting(() => 'b')]))).toBe(
      '<div>a<div>b</div></div>',
    );
  });

  it.each([
    ['a load', rejecting],
    ['a resolved layout', () => awaiting(nextTask, { resolved: () => failing('Oops') })],
    ['a late row', () => [longList(), failing('Oops')]],
    [
      'a hook’s promise',
      () => [
        {
          view: define('Eager', {
            onInitialize: () => nextTask().then(() => Promise.reject(new Error('Oops'))),
          }),
        },
      ],
    ],
  ])('in %s errors the stream, which never looks whole', async (_, part) => {
    const never = awaiting(() => new Promise(() => {}));
    const received = receive(await renderToStream(['top', part(), never], { shell: ['', '</html>'] }));
    await expect(received.done).rejects.toThrow('Oops');
    expect(received.text).not.toContain('</html>');
  });

  it('renders a boundary again if none of it was sent', async () => {
    const layout = awaiting(nextTask, {
      resolved: () => ({ view: Boundary, childViews: ['lost', failing('Oops')] }),
    });
    expect(await textOfStream(renderToStream(layout))).toBe('<div><div><b>Oops</b></div></div>');
  });

  it('puts what a boundary adds where the failure is, if its start was sent', async () => {
    const layout = {
      view: Boundary,
      childViews: ['sent', { view: Container, childViews: rejecting() }, 'end'],
    };
    expect(await textOfStream(renderToStream(layout))).toBe(
      '<div>sent<div><div><b>Oops</b></div></div>end</div>',
    );
  });

  it('does not load for a part that a boundary has taken back', async () => {
    const load = vi.fn();
    const layout = { view: Boundary, childViews: [awaiting(load), failing('Oops')] };
    expect(await textOfStream(renderToStream(layout))).toBe('<div><b>Oops</b></div>');
    expect(load).not.toHaveBeenCalled();
  });
});
