import { HBox, VBox, View } from 'viewright';
import { describe, expect, it } from 'vitest';
import { el, markup, mount } from '../support/dom.js';

describe.each([
  ['HBox', HBox],
  ['VBox', VBox],
])('%s', (name, Box) => {
  it('shows given and added children', () => {
    expect(markup(mount({ view: Box, childViews: [el('a'), el('b')] }).add(new View()))).toBe(
      '<a></a><b></b><div></div>',
    );
  });

  it("is a flex container beside its owner's style", () => {
    const { style } = mount({ view: Box, flex: 1, style: { gap: '4px' } }).getNode();
    expect([style.display, style.gap, style.flexGrow]).toEqual(['flex', '4px', '1']);
  });

  it('has its own module name', () => {
    expect(new Box().module()).toBe(name);
  });
});
