/** Work is counted, by how often the planner reads the layout, or else is so large that a square would never end. */
import { builder, Container } from 'viewright';
import { renderToString } from 'viewright/server';
import { expect, it } from 'vitest';
import { component, el, find, stage, textOf } from '../support/dom.js';

const range = (length) => Array.from({ length }, (_, index) => index);

it('reads each child once, however many slots there are', () => {
  let reads = 0;
  const child = (n) => ({
    content: n,
    get slot() {
      reads++;
      return `s${n}`;
    },
  });
  const Grid = component('Grid', (grid) => [grid.slot('s299'), grid.slot('s0')]);
  expect(textOf(stage({ view: Grid, childViews: range(300).map(child) }))).toBe('2990');
  expect(reads).toBe(300);
});

it('keeps a slotted child’s element as its siblings in that slot and in others come and go', () => {
  const Panel = component('Panel', (panel) => [panel.slot('top'), panel.slot()]);
  const layout = (isShown, rows) => ({
    view: Panel,
    childViews: [
      isShown && el('input', { slot: 'top' }),
      ...range(rows),
      el('input', { slot: 'top', id: 'kept' }),
    ],
  });
  const view = stage(layout(true, 1));
  const kept = find(view, '#kept');
  for (const next of [layout(false, 1), layout(false, 3), layout(true, 3)]) {
    view.show(next);
    expect(find(view, '#kept')).toBe(kept);
  }
});

it('writes a view that has 100,000 attributes from its owner and as many of its own', () => {
  const attributes = (prefix) => Object.fromEntries(range(100_000).map((n) => [`data-${prefix}${n}`, n]));
  const Wide = component('Wide', (view) => void view.setHost(attributes('own')));
  expect(renderToString({ view: Wide, ...attributes('given') }).split('=')).toHaveLength(200_001);
});

it.each(['\\"', "'\\", '(', 'url(', '/*a', '"a'])('refuses a megabyte of %s in a style', (unit) => {
  const color = `"\n${unit.repeat(1_000_000 / unit.length)}`.slice(unit === '"a' ? 0 : 2);
  expect(() => builder.build({ view: Container, style: { color } })).toThrow(/invalid style "color"/);
});
