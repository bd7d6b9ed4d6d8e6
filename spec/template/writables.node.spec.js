import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, createWriteStream, readFileSync, writeFileSync } from 'node:fs';
import * as http2 from 'node:http2';
import { createRequire } from 'node:module';
import * as net from 'node:net';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate as nextTask } from 'node:timers/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { createWriter, load } from 'viewright/template';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { temporaryFolders } from '../support/temporary-folders.js';
import { deferred, serve } from './support.js';

const require = createRequire(import.meta.url);
const newFolder = temporaryFolders();
const page = load(
  'page.marko',
  '$data.top<async-fragment data-provider="data.x" var="x">$x</async-fragment>!',
);
/** Far more than any stream takes without asking for a pause. */
const top = 'é😀'.repeat(100_000);
const whole = `${top}late!`;
const renderTo = (stream, data = { top, x: nextTask('late') }) =>
  new Promise((resolve) => page.render(data, stream, resolve));

/** Data whose provider never answers, and keeps the signal it was given. */
function waiting() {
  const data = { top: 'top', x: ({ signal }, _done) => void Object.assign(data, { signal }) };
  return data;
}

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

afterEach(() => vi.restoreAllMocks());

describe('a page is written whole to', () => {
  it('a file', async () => {
    const path = join(newFolder(), 'page.html');
    expect(await renderTo(createWriteStream(path))).toBe(null);
    expect(readFileSync(path, 'utf8')).toBe(whole);
  });

  it('a file through a writer', async () => {
    const path = join(newFolder(), 'page.html');
    const out = createWriter(createWriteStream(path));
    const part = out.beginAsync();
    page.render({ top: 'a', x: 'b' }, out).end(' END');
    part.end('BEGIN ');
    await once(out, 'close');
    expect(readFileSync(path, 'utf8')).toBe('BEGIN ab! END');
  });

  it.each([
    ['a PassThrough', () => new PassThrough(), (stream) => stream],
    ['a stream of objects', () => new PassThrough({ objectMode: true }), (stream) => stream],
    ['a compressor', createGzip, (stream) => stream.pipe(createGunzip())],
  ])('%s', async (_, create, readable) => {
    const stream = create();
    expect(await Promise.all([renderTo(stream), text(readable(stream))])).toEqual([null, whole]);
  });

  it('an object with write and end', async () => {
    const pieces = [];
    await renderTo({ write: (piece) => !pieces.push(piece), end: () => pieces.push('.'), flush: true });
    expect(pieces.join('')).toBe(`${whole}.`);
  });

  it('a response that has a flush method', async () => {
    const flush = vi.fn();
    const url = await serve((_request, response) => renderTo(Object.assign(response, { flush })));
    expect(await (await fetch(url)).text()).toBe(whole);
    expect(flush).toHaveBeenCalled();
  });

  it('a socket', async () => {
    const port = await listening(net.createServer((socket) => renderTo(socket)));
    expect(await text(net.connect(port, '127.0.0.1'))).toBe(whole);
  });

  it("a child's input", async () => {
    const child = spawn(process.execPath, ['--eval', 'process.stdin.pipe(process.stdout)']);
    expect(await Promise.all([renderTo(child.stdin), text(child.stdout)])).toEqual([null, whole]);
  });

  it('standard output, which stays open and keeps no listener', async () => {
    const stdout = Object.assign(new PassThrough(), { fd: 1 });
    const before = stdout.eventNames();
    const read = [];
    const reader = (piece) => read.push(piece);
    const rendered = renderTo(stdout);
    stdout.on('data', reader);
    await rendered;
    await expect.poll(() => String(Buffer.concat(read))).toBe(whole);
    expect([stdout.writableEnded, stdout.off('data', reader).eventNames()]).toEqual([false, before]);
  });

  it("a writer of Marko's own, which stays open", async () => {
    const out = require('marko').createWriter().write('<');
    page.render({ top: 'a', x: nextTask('b') }, out).end('>');
    await new Promise((resolve) => out.on('finish', resolve));
    expect(out.getOutput()).toBe('<ab!>');
  });
});

describe('a stream that fails', () => {
  const missing = () => createWriteStream(join(newFolder(), 'missing', 'page.html'));

  it('gives its error to the callback, and stops the render', async () => {
    const data = waiting();
    expect(await renderTo(missing(), data)).toMatchObject({ code: 'ENOENT' });
    expect(data.signal.aborted).toBe(true);
  });

  it("gives its error to the writer's listener, also after the last write", async () => {
    const stream = new Writable({
      write: (_chunk, _encoding, done) => setImmediate(done, new Error('Full')),
    });
    expect(await once(createWriter(stream).end('a'), 'error')).toEqual([new Error('Full')]);
  });

  it('is logged only if nothing listens', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const streams = [missing(), missing().on('error', () => {})];
    await Promise.all(
      streams.map((stream) => new Promise((done) => page.render({}, stream).on('close', done))),
    );
    await nextTask();
    expect(log).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ path: streams[0].path }));
  });

  it('stops the render when the reader of a socket leaves', async () => {
    const outcome = deferred();
    const port = await listening(net.createServer((socket) => outcome.resolve(renderTo(socket, waiting()))));
    const client = net.connect(port, '127.0.0.1');
    await once(client, 'data');
    client.resetAndDestroy();
    expect(await outcome).toMatchObject({ code: 'ECONNRESET' });
  });
});

describe.each([
  ['an HTTP/2 response', (server) => once(server, 'request').then(([, response]) => response)],
  ['an HTTP/2 stream', (server) => once(server, 'stream').then(([stream]) => stream)],
])('%s', (_, targetOf) => {
  async function connect(headers) {
    const server = http2.createServer();
    const session = http2.connect(`http://127.0.0.1:${await listening(server)}`);
    onTestFinished(() => session.destroy());
    const request = session.request(headers).on('error', () => {});
    return { session, request, target: await targetOf(server) };
  }

  it('carries the page whole', async () => {
    const { request, target } = await connect();
    expect(await Promise.all([renderTo(target), text(request)])).toEqual([null, whole]);
  });

  it.each([
    ['cancels', ({ request }) => request.close(http2.constants.NGHTTP2_CANCEL)],
    ['closes', ({ request }) => request.close()],
    ['fails', ({ request }) => request.destroy(new Error('Gone'))],
    ['disconnects', ({ session }) => session.destroy()],
  ])('aborts the render when the reader %s', async (_, leave) => {
    const link = await connect();
    const data = waiting();
    const outcome = renderTo(link.target, data);
    await once(link.request, 'data');
    leave(link);
    expect(await outcome).toBeInstanceOf(Error);
    expect(data.signal.aborted).toBe(true);
  });

  it('aborts the render when the reader has left already', async () => {
    const { request, target } = await connect();
    request.close(http2.constants.NGHTTP2_CANCEL);
    await once(target, 'close');
    expect(await renderTo(target, waiting())).toMatchObject({ name: 'AbortError' });
  });

  it('stops the render for a HEAD request, which takes no body', async () => {
    const { request, target } = await connect({ ':method': 'HEAD' });
    const data = waiting();
    target.respond?.();
    const [, [headers]] = await Promise.all([renderTo(target, data), once(request, 'response')]);
    expect([headers[':status'], data.signal.aborted]).toEqual([200, true]);
  });

  it('is reset with an error when the render fails', async () => {
    const { request, target } = await connect();
    const x = deferred();
    const outcome = renderTo(target, { top: 'top', x });
    await once(request, 'data');
    x.reject(new Error('No'));
    await new Promise((resolve) => request.on('close', resolve));
    expect([await outcome, request.rstCode]).toEqual([
      new Error('No'),
      http2.constants.NGHTTP2_INTERNAL_ERROR,
    ]);
  });
});

describe('a writer', () => {
  it.each([
    ['no stream', () => undefined],
    ['a PassThrough', () => new PassThrough().resume()],
    ['a file', () => createWriteStream(join(newFolder(), 'page.html'))],
  ])('emits what Marko 2 does with %s', async (_, create) => {
    async function eventsOf(createOut) {
      const stream = create();
      const out = createOut(stream);
      const events = [];
      for (const name of ['beginAsync', 'last', 'end', 'finish', 'close']) {
        out.on(name, (...args) => events.push([name, ...args.map((arg) => Object.keys(arg))]));
      }
      stream?.prependListener('last', () => events.push('last, on the stream'));
      const over = new Promise((resolve) => out.on(stream ? 'close' : 'finish', resolve));
      const part = out.write('a').beginAsync();
      out.end();
      await nextTask();
      part.end('b');
      await over;
      await nextTask();
      return events;
    }
    expect(await eventsOf(createWriter)).toEqual(await eventsOf(require('marko').createWriter));
  });

  it('repeats its own events on the stream of a template', async () => {
    const stream = page.stream({ x: nextTask() });
    const heard = vi.fn();
    await text(stream.on('asyncFragmentFinish', heard));
    expect(heard).toHaveBeenCalledOnce();
  });

  it('logs an error that only a pipe listens for', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const out = createWriter();
    new PassThrough().pipe(out.beginAsync());
    out.error(new Error('Lost'));
    await nextTask();
    expect(log).toHaveBeenCalledExactlyOnceWith(new Error('Lost'));
  });

  it('takes a piped file whose characters are split between chunks, and pipes its stream on', async () => {
    const path = join(newFolder(), 'part.txt');
    writeFileSync(path, 'é😀é');
    const destination = new PassThrough();
    const out = createWriter(new PassThrough()).pipe(destination).write('A');
    createReadStream(path, { highWaterMark: 3 }).pipe(out.beginAsync());
    out.end('C');
    expect(await text(destination)).toBe('Aé😀éC');
    expect(() => createWriter().pipe(destination)).toThrow('readable');
  });
});
