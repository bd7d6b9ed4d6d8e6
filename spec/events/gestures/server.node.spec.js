import { enableGestures } from 'viewright';
import { renderToString } from 'viewright/server';
import { expect, it } from 'vitest';

it('renders gestures on a server, with or without the call', () => {
  const layout = { tagName: 'p', content: 'Row', ontap() {}, 'onswipe.x'() {} };
  expect(renderToString(layout)).toBe('<p>Row</p>');
  enableGestures();
  expect(renderToString(layout)).toBe('<p>Row</p>');
});
