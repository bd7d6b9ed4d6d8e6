import { text } from 'node:stream/consumers';
import { setImmediate as nextTask } from 'node:timers/promises';
import { createWriter, load } from 'viewright/template';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { renderWithMarko } from '../compiler/support.js';
import { deferred } from './support.js';

const compile = (source, options) => load('page.marko', source, options);
const fragment = (name, body, more = '') =>
  `<async-fragment data-provider="data.${name}" var="${name}" ${more}>${body}</async-fragment>`;
const SORRY = 'error-message="Sorry"';
const THROW = '<if test="true">$x.a.b</if>';

afterEach(() => vi.restoreAllMocks());

it.each([
  ['a message', fragment('x', '<p>$x.a.b</p>', SORRY)],
  ['a branch', fragment('x', '$x.a.b<async-fragment-error><b>Sorry</b></async-fragment-error>')],
  ['an inner fragment that has none', fragment('x', fragment('y', '$x.a.b'), SORRY)],
  [
    'an inner fragment that has its own',
    fragment('x', `(${fragment('x', '$x.a.b', 'error-message="Inner"')})`, SORRY),
  ],
])('shows what Marko 2 does when a body throws, with %s', async (_, source) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const data = { x: Promise.resolve({}), y: 1 };
  expect(await compile(`a${source}z`).render(data)).toBe(await renderWithMarko(`a${source}z`, data));
});

describe.each([
  ['plain data', () => ({})],
  ['a callback at once', () => (done) => done(null, {})],
  ['a later callback', () => (done) => void setImmediate(done, null, {})],
  ['a promise', () => nextTask({})],
])('a body that throws, given %s,', (_, provider) => {
  it.each([true, false])('leaves none of its output, with buffer: %s', async (buffer) => {
    const body = `<ul><for each="n in [1, 2]"><li>$n</li></for><invoke function="out.flush()"/>${THROW}</ul>`;
    const template = compile(`a${fragment('x', body, SORRY)}z`, { buffer });
    expect(await text(template.stream({ x: provider() }))).toBe('aSorryz');
  });

  it.each(['', 'client-reorder'])('stops the fragments that it began %s', async (mode) => {
    const late = deferred();
    const signals = [];
    const y = ({ signal }, _done) => signals.push(signal) && late;
    const inner = fragment('y', 'never', mode) + fragment('w', fragment('y', 'never', mode), SORRY);
    const template = compile(
      `a${fragment('x', `b${inner}c${THROW}`, SORRY)}${fragment('z', '$z')}<async-fragments/>`,
    );
    const z = nextTask()
      .then(() => nextTask())
      .then(() => late.reject(new Error('Unwanted')))
      .then(() => nextTask('z'));
    expect(await text(template.stream({ x: provider(), y, w: 1, z }))).toBe('aSorryz');
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
  });
});

it('shows the branch of an out-of-order fragment, and tells listeners why', async () => {
  const heard = vi.fn();
  const out = createWriter().on('asyncFragmentError', heard);
  const source = `${fragment('x', `<p>${THROW}</p>`, `${SORRY} client-reorder`)}<async-fragments/>`;
  compile(source).render({ x: nextTask({}) }, out);
  await new Promise((resolve) => out.end().on('finish', resolve));
  expect(out.getOutput()).toContain('<template id="af0">Sorry</template>');
  expect(heard).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ error: expect.any(TypeError) }));
});

it('shows the error branch when the timeout branch throws', async () => {
  const source = fragment(
    'x',
    '<async-fragment-timeout>$data.a.b</async-fragment-timeout>',
    `${SORRY} timeout="1"`,
  );
  expect(await compile(source).render({ x() {} })).toBe('Sorry');
});

it('fails the render when the error branch throws too', async () => {
  const source = fragment('x', `${THROW}<async-fragment-error>$data.a.why</async-fragment-error>`);
  await expect(compile(source).render({ x: nextTask({}) })).rejects.toThrow('why');
});

it('shows the branch in renderSync, but does not hide that a part has to wait', () => {
  const template = compile(`a${fragment('x', `b${fragment('y', '')}${THROW}`, SORRY)}z`);
  expect(template.renderSync({ x: {}, y: 1 })).toBe('aSorryz');
  expect(() => template.renderSync({ x: {}, y: deferred() })).toThrow('renderSync');
});

it('still sends a sound body as far as its pending fragment', async () => {
  let sent = '';
  const template = compile(`a${fragment('x', `b${fragment('y', 'c')}`, SORRY)}`);
  template.render({ x: 1, y: nextTask() }, { write: (piece) => (sent += piece) });
  expect(sent).toBe('ab');
  await expect.poll(() => sent).toBe('abc');
});

it.each(['', 'client-reorder="true"'])("emits a fragment's events in Marko 2's order %s", async (mode) => {
  const source = `<invoke function="data.listen(out)"/>${fragment('x', 'a', `name="x" ${mode}`)}${fragment('y', 'b', 'name="y"')}<async-fragments/>`;
  async function eventsOf(render) {
    const events = [];
    const names = ['Begin', 'ClientReorder', 'BeforeRender', 'Finish'].map((name) => `asyncFragment${name}`);
    const listen = (out) => {
      for (const name of [...names, 'beginAsync', 'last']) {
        out.on(name, (info) => events.push([name, info?.name, info?.clientReorder, !!info?.finished]));
      }
    };
    const later = (done) => void setImmediate(done);
    await render({ listen, x: later, y: later });
    return events;
  }
  const theirs = await eventsOf((data) => renderWithMarko(source, data));
  expect(await eventsOf((data) => compile(source).render(data))).toEqual(theirs);
});
