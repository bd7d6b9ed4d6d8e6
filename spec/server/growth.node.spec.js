import { renderToStream, renderToString } from 'viewright/server';
import { describe, expect, it } from 'vitest';
import { component } from '../support/dom.js';
import { awaiting, Boundary, failing, textOfStream } from './support.js';

function wrapped(levels, inner, wrap = (childViews) => ({ childViews })) {
  for (let level = 0; level < levels; level++) inner = wrap(inner);
  return inner;
}

const divs = (count, text) => `${'<div>'.repeat(count)}${text}${'</div>'.repeat(count)}`;

describe.each([
  ['renderToString', async (layout) => renderToString(layout)],
  ['renderToStream', (layout) => textOfStream(renderToStream(layout))],
])('%s', (_, render) => {
  it.each([
    ['inline', (childViews) => ({ childViews })],
    ['keyed', (childViews) => ({ key: 1, childViews })],
  ])('writes 398 boundaries of 20 %s levels each, and a full layout in the last', async (_, wrap) => {
    const Deep = component(
      'Deep',
      ({ props: { left } }) =>
        left ? wrapped(20, { view: Deep, left: left - 1 }, wrap) : wrapped(398, 'end', wrap),
      { onError: (error) => Promise.reject(error) },
    );
    expect(await render({ view: Deep, left: 398 })).toBe(divs(398 * 21 + 399, 'end'));
  });

  it('writes a slot that 398 views have each wrapped in 20 levels', async () => {
    const Wrap = component('Wrap', (view) => {
      const { left } = view.props;
      return left ? { view: Wrap, left: left - 1, childViews: wrapped(20, view.slot()) } : view.slot();
    });
    expect(await render({ view: Wrap, left: 398, content: 'end' })).toBe(divs(398 * 21 + 1, 'end'));
  });

  describe('with boundaries in boundaries that all fail and keep their children', () => {
    const Keeper = component('Keeper', (view) => [view.state.message, view.slot()], {
      state: {},
      onError({ message }) {
        this.update((state) => Object.assign(state, { message }));
      },
    });
    const keepers = (count) =>
      wrapped(count, 'end', (inner) => ({ view: Keeper, childViews: [inner, failing('!')] }));

    it('writes nine', async () => {
      expect(await render(keepers(9))).toBe(`${'<div>!'.repeat(9)}end${'<div></div></div>'.repeat(9)}`);
    });

    it('refuses a hundred, which would never end', async () => {
      await expect(render(keepers(100))).rejects.toThrow('keep their children deeper than 9');
    });
  });

  it('writes any number of failed boundaries that drop their children', async () => {
    const layout = wrapped(100, 'end', (inner) => ({ view: Boundary, childViews: [inner, failing('!')] }));
    expect(await render(layout)).toBe('<div><b>!</b></div>');
  });
});

it('streams a late failure under a boundary whose slot is 8,000 levels deep', async () => {
  const Keeper = component('Keeper', (view) => [view.slot(), view.state.message], {
    state: {},
    onError: Boundary.prototype.onError,
  });
  const Wrap = component('Wrap', (view) => {
    const { left } = view.props;
    return { view: left ? Wrap : Keeper, left: left - 1, childViews: wrapped(20, view.slot()) };
  });
  const late = awaiting(() => Promise.reject(new Error('Oops')));
  expect(await textOfStream(renderToStream({ view: Wrap, left: 390, childViews: late }))).toContain('>Oops<');
});
