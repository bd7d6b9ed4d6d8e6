import { enableGestures } from 'viewright';
import { expect, it, vi } from 'vitest';
import { revive, served } from '../../hydrate/support.js';
import { captureWarnings, component } from '../../support/dom.js';

it("adopts the server's elements, and gives them their gestures", () => {
  enableGestures();
  const warnings = captureWarnings();
  const open = vi.fn();
  const Row = component('Row', () => ({ tagName: 'p', style: 'color: red', ontap: 'open', onpan: 'open' }), {
    open,
  });
  const container = served({ view: Row, onswipe: open });
  const paragraph = container.querySelector('p');
  revive({ view: Row, onswipe: open }, container);
  paragraph.click();
  expect(open).toHaveBeenCalledOnce();
  expect(paragraph.style.getPropertyValue('touch-action')).toBe('none');
  expect(warnings).toEqual([]);
});
