import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { renderToString } from '../../lib/server.js';

describe('a layout whose structure has been rendered before', () => {
  const card = (tagName, [title, id, content], key) => ({
    tagName,
    childViews: [
      { tagName: 'b', key, title, id, content },
      { tagName: 'i', childViews: { tagName: 'img', key, alt: id } },
    ],
  });

  it('shows its own values as they change, go and come back', () => {
    const html = (...values) => renderToString(card('article', values));
    const rest = '<i><img></i></article>';
    expect(html('Ada', null, 'one')).toBe(`<article><b title="Ada">one</b>${rest}`);
    expect(html('"Bo"', null, '<two')).toBe(`<article><b title="&quot;Bo&quot;">&lt;two</b>${rest}`);
    expect(html(null, null, null)).toBe(`<article><b></b>${rest}`);
    expect(html('', 'x', 'one')).toBe('<article><b title="" id="x">one</b><i><img alt="x"></i></article>');
  });

  it('is written as its keyed twin is, whatever came before', () => {
    const value = fc.constantFrom(null, '', 'a', 'b', '"\'<&>\r\n', '&'.repeat(300));
    let run = 0;
    fc.assert(
      fc.property(fc.array(fc.tuple(value, value, value), { minLength: 1 }), (history) => {
        // A new tag has no past. A keyed child is written by itself, not as a part of its parent.
        const tagName = `card-${run++}`;
        for (const values of history) {
          expect(renderToString(card(tagName, values))).toBe(renderToString(card(tagName, values, 1)));
        }
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
