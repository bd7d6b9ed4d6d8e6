import { once } from 'node:events';
import { get } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { setImmediate as nextTask } from 'node:timers/promises';
import { createGzip } from 'node:zlib';
import { JSDOM } from 'jsdom';
import { load } from 'viewright/template';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { deferred, serve } from './support.js';

const compile = (source) => load('page.marko', source);
const fragment = (name, body = `\${${name}}`, more = '') =>
  `<async-fragment data-provider="data.${name}" var="${name}" ${more}>${body}</async-fragment>`;

afterEach(() => vi.restoreAllMocks());

/** A response that is being read: what has come so far, and a promise of whether it came whole. */
async function request(url) {
  const [response] = await once(get(url), 'response');
  const page = { response, text: '' };
  response.setEncoding('utf8').on('data', (text) => (page.text += text));
  response.on('error', () => {});
  page.isWhole = new Promise((resolve) => response.on('close', () => resolve(response.complete)));
  return page;
}

const ways = {
  'render(data, response)': (template, data, response, onError) =>
    template.render(data, response).on('error', onError),
  'stream(data)': (template, data, response, onError) =>
    pipeline(template.stream(data), response, (error) => error && onError(error)),
  'stream(data).pipe': (template, data, response, onError) =>
    template.stream(data).on('error', onError).pipe(response),
  'webStream(data)': (template, data, response, onError) =>
    pipeline(Readable.fromWeb(template.webStream(data)), response, (error) => error && onError(error)),
};

describe.each(Object.entries(ways))('%s', (_, send) => {
  const serving = (source, data, onError = () => {}) =>
    serve((_request, response) => send(compile(source), data, response, onError));

  it('sends all before a pending fragment at once, and fragments in order', async () => {
    const data = { a: deferred(), b: deferred() };
    const page = await request(await serving(`top ${fragment('a')}|${fragment('b')} end`, data));
    await expect.poll(() => page.text).toBe('top ');
    data.b.resolve('B');
    await nextTask();
    data.a.resolve('A');
    expect([await page.isWhole, page.text]).toEqual([true, 'top A|B end']);
  });

  it('gives a slow reader the bytes of the string render, and renders no further ahead than it must', async () => {
    const source = `<for each="row in data.rows"><async-fragment data-provider="row" var="n">\${data.line(n)}</async-fragment></for>`;
    const text = 'é€😀'.repeat(10_000);
    const count = 300;
    let rendered = 0;
    const data = {
      rows: Array.from({ length: count }, (_, index) => Promise.resolve(index)),
      line(index) {
        rendered++;
        return index + text;
      },
    };
    const [response] = await once(get(await serving(source, data)), 'response');
    for (let before; before !== rendered; await new Promise((done) => setTimeout(done, 30)))
      before = rendered;
    // The socket's own buffers take a few megabytes of these 27.
    expect(rendered).toBeLessThan(count / 2);
    const bytes = Buffer.concat(await response.toArray());
    expect(bytes.equals(Buffer.from(await compile(source).render(data)))).toBe(true);
  });

  it('stops work and clears timers when the reader leaves', async () => {
    const [set, clear] = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'clearTimeout')];
    const late = deferred();
    const body = vi.fn();
    let signal;
    const slow = (args, _done) => {
      signal = args.signal;
      return late;
    };
    const source = `top${fragment('slow', `\${data.body()}`, 'timeout="54321"')}`;
    const page = await request(await serving(source, { slow, body }));
    page.response.destroy();
    await expect.poll(() => signal.aborted).toBe(true);
    const timer = set.mock.results[set.mock.calls.findIndex(([, delay]) => delay === 54321)].value;
    expect(clear).toHaveBeenCalledWith(timer);
    late.resolve('late');
    await nextTask();
    expect(body).not.toHaveBeenCalled();
  });

  it('shows the timeout branch once, and ignores late data', async () => {
    const data = { slow: deferred(), next: deferred() };
    const source = fragment('slow', undefined, 'timeout="1" timeout-message="Too slow."') + fragment('next');
    const page = await request(await serving(source, data));
    await expect.poll(() => page.text).toBe('Too slow.');
    data.slow.resolve('late');
    data.next.resolve('Next');
    expect([await page.isWhole, page.text]).toEqual([true, 'Too slow.Next']);
  });

  it.each(['', 'client-reorder'])(
    'gives the caller a rejection, and breaks the page off %s',
    async (mode) => {
      const data = { bad: deferred() };
      const onError = vi.fn();
      const source = `top${fragment('bad', undefined, mode)}<async-fragments/>end`;
      const page = await request(await serving(source, data, onError));
      data.bad.reject(new Error('No stock'));
      expect(await page.isWhole).toBe(false);
      expect(page.text).not.toContain('end<');
      await expect.poll(() => onError.mock.calls).toEqual([[new Error('No stock')]]);
    },
  );

  it('writes nested out-of-order fragments before it ends', async () => {
    const data = { outer: deferred(), inner: deferred() };
    const source = `${fragment('outer', fragment('inner', undefined, 'client-reorder'), 'client-reorder')}<async-fragments/>`;
    const page = await request(await serving(source, data));
    data.outer.resolve();
    await expect.poll(() => page.text).toContain('$af(0)');
    data.inner.resolve('Inner');
    expect(await page.isWhole).toBe(true);
    expect(page.text).toMatch(/Inner<\/template><script>\$af\(1\)<\/script>$/);
  });
});

it('lets an error listener answer for itself while nothing has been sent', async () => {
  const url = await serve((_request, response) =>
    compile(fragment('bad'))
      .render({ bad: Promise.reject(new Error('No')) }, response)
      .on('error', () => response.writeHead(500).end('Sorry')),
  );
  const response = await fetch(url);
  expect([response.status, await response.text()]).toEqual([500, 'Sorry']);
});

it('flushes a compressor before a pending fragment', async () => {
  const slow = deferred();
  const url = await serve((_request, response) => {
    const gzip = createGzip();
    pipeline(gzip, response.setHeader('content-encoding', 'gzip'), () => {});
    compile(`top${fragment('slow')}`).render({ slow }, gzip);
  });
  const reader = (await fetch(url)).body.pipeThrough(new TextDecoderStream()).getReader();
  expect((await reader.read()).value).toBe('top');
  slow.resolve('end');
  expect((await reader.read()).value).toBe('end');
});

describe('data in a served page', () => {
  async function parsed(source, data) {
    const url = await serve((_request, response) => compile(`<body>${source}</body>`).render(data, response));
    return new JSDOM(await (await fetch(url)).text()).window.document.body;
  }

  it.each(['pre', 'textarea'])('keeps a leading newline in %s', async (tag) => {
    const body = await parsed(`<${tag}>\${data.text}</${tag}>`, { text: '\n</TextArea>a' });
    expect(body.firstChild.textContent).toBe('\n</TextArea>a');
  });

  it.each([
    ['script', '</ScRiPt><b>'],
    ['script', '<!--<SCRIPT>'],
    ['style', '</StYlE><b>'],
    ['html-comment', '--><b>'],
    ['html-comment', '--!><b>'],
  ])('cannot end %s with %s', async (tag, text) => {
    const body = await parsed(`<${tag}>\${data.text}</${tag}><i>after</i>`, { text });
    expect([...body.childNodes].slice(1).map((node) => node.outerHTML)).toEqual(['<i>after</i>']);
  });

  it.each([
    `<script type="application/json">\${data.json}</script>`,
    `<script>\${JSON.stringify(data.state)}</script>`,
  ])('carries JSON through %s', async (source) => {
    const state = { text: '</ScRiPt><!--<script> & "é" <' };
    const body = await parsed(source, { state, json: JSON.stringify(state) });
    expect(JSON.parse(body.firstChild.textContent)).toEqual(state);
  });

  it('is text, also when an object or an array spells it', async () => {
    const text = `"'><b>&amp;`;
    for (const value of [text, [text], { toString: () => text }]) {
      const { firstChild } = await parsed(`<p title="\${data.value}">\${data.value}</p>`, { value });
      expect([firstChild.title, firstChild.textContent]).toEqual([text, text]);
    }
  });

  it.each(['a b', 'a"', "a'", 'a>', '<a', 'a=b', 'a/', ''])('cannot name an attribute %j', async (name) => {
    const url = await serve((_request, response) =>
      compile('<p attrs="data.attrs"></p>').render({ attrs: { [name]: 1 } }, (error, html) =>
        response.end(html ?? error.message),
      ),
    );
    expect(await (await fetch(url)).text()).toBe(
      `Cannot use ${JSON.stringify(name)} as the name of an attribute`,
    );
  });
});
