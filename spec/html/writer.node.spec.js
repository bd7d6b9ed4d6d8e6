import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setImmediate as nextTask } from 'node:timers/promises';
import fc from 'fast-check';
import { createWriter, Template } from 'viewright/template';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function collector(options) {
  const chunks = [];
  const write = (chunk, _encoding, done) => {
    chunks.push(chunk.toString());
    setImmediate(done);
  };
  return Object.assign(new Writable({ write, ...options }), { chunks });
}

it('keeps page order however parts nest and whenever they end', () => {
  const steps = fc.array(fc.tuple(fc.nat(), fc.constantFrom('write', 'write', 'begin', 'end')), {
    size: 'large',
  });
  const property = fc.property(steps, (script) => {
    let sent = '';
    const page = [];
    const open = [{ out: createWriter({ write: (text) => (sent += text) }), model: page }];
    script.forEach(([choice, action], step) => {
      if (open.length === 0) return;
      const index = choice % open.length;
      const { out, model } = open[index];
      if (action === 'end') open.splice(index, 1)[0].out.end();
      else if (action === 'write') out.write(model[model.push(`${step},`) - 1]);
      else open.push({ out: out.beginAsync(0), model: model[model.push([]) - 1] });
    });
    for (const { out } of open) out.end();
    expect(sent).toBe(page.flat(Infinity).join(''));
  });
  fc.assert(property, { seed: 5 });
});

it('emits finish once, after the last part, and at once for a late listener', () => {
  const out = createWriter();
  const [early, late] = [vi.fn(), vi.fn()];
  const part = out.on('finish', early).write('a').beginAsync();
  out.end('c');
  expect(early).not.toHaveBeenCalled();
  part.end('b').end('again').write('late');
  out.on('finish', late);
  expect([early.mock.calls.length, late.mock.calls.length, out.getOutput()]).toEqual([1, 1, 'abc']);
});

it('runs onLast steps in turn when only last parts remain', () => {
  const out = createWriter();
  const [first, second, slow] = [
    out.beginAsync({ last: true }),
    out.beginAsync({ last: true }),
    out.beginAsync(),
  ];
  const order = [];
  for (const [name, part] of Object.entries({ first, second })) {
    out.onLast((next) => {
      order.push(name);
      part.end(name);
      next();
    });
  }
  out.end();
  expect(order).toEqual([]);
  slow.end('!');
  expect([order, out.getOutput()]).toEqual([['first', 'second'], 'firstsecond!']);
});

it('fails a part that never ends, and clears the timers of the others', async () => {
  vi.useFakeTimers();
  const onError = vi.fn();
  const out = createWriter().on('error', onError);
  out.beginAsync({ name: 'stuck', timeout: 50 });
  out.beginAsync();
  await vi.advanceTimersByTimeAsync(50);
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ name: 'TimeoutError' })]]);
  expect(onError.mock.calls[0][0].message).toContain('(stuck)');
  expect([vi.getTimerCount(), out.signal.aborted]).toEqual([0, true]);
});

it('breaks a stream off, and logs an error that nobody listens for', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const stream = collector();
  const out = createWriter(stream);
  out.beginAsync().error(new Error('Lost'));
  out.end();
  await nextTask();
  expect([stream.destroyed, stream.writableEnded]).toEqual([true, false]);
  expect(log).toHaveBeenCalledExactlyOnceWith(new Error('Lost'));
});

it('captures a string without sending it', () => {
  const out = createWriter().write('a');
  expect(out.captureString(() => out.write('b'))).toBe('b');
  expect(() => out.captureString(() => out.beginAsync())).toThrow('captured as a string');
  expect(out.end('c').getOutput()).toBe('ac');
});

it('never splits a surrogate pair, even one written in halves', async () => {
  const stream = collector();
  const long = `a${'😀'.repeat(20_000)}`;
  createWriter(stream).write('\ud83d').write('\ude00').end(long);
  await finished(stream);
  expect(stream.chunks.length).toBeGreaterThan(2);
  expect(stream.chunks.join('')).toBe(`😀${long}`);
});

it('pauses a producer that is far ahead of a pending part', () => {
  const out = createWriter({ write() {} });
  const part = out.beginAsync(0);
  let written = 0;
  for (; !out.paused && written < 100; written++) out.write('x'.repeat(100_000));
  expect(written).toBeLessThan(20);
  const proceed = vi.fn();
  out.whenReady(proceed);
  expect(proceed).not.toHaveBeenCalled();
  part.end();
  expect(proceed).toHaveBeenCalledOnce();
});

it('lets a web stream pull from an endless producer, and stops it on cancel', async () => {
  let lines = 0;
  let signal;
  const endless = new Template('endless', (_data, out) => {
    const part = out.beginAsync(0);
    signal = out.signal;
    const produce = () => {
      while (!part.paused) part.write(`${lines++}`.padEnd(1000));
      part.whenReady(produce);
    };
    produce();
  });
  const reader = endless.webStream().getReader();
  let bytes = 0;
  while (bytes < 500_000) bytes += (await reader.read()).value.length;
  await nextTask();
  expect(lines * 1000 - bytes).toBeLessThan(100_000);
  await reader.cancel();
  expect(signal.aborted).toBe(true);
});
