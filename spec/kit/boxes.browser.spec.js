import { expect, it } from 'vitest';
import { openApp } from '../support/app.js';

it.each([
  ['HBox', 'x', 'width'],
  ['VBox', 'y', 'height'],
])('%s shares its length by flex, with no stylesheet', async (name, axis, length) => {
  const page = await openApp(
    (name) => ({
      layout: () => ({
        view: window.viewright[name],
        style: { width: '300px', height: '300px' },
        childViews: [
          { id: 'first', flex: 1 },
          { id: 'second', flex: 2 },
        ],
      }),
    }),
    { argument: name },
  );
  const [first, second] = await Promise.all(
    ['#first', '#second'].map((id) => page.locator(id).boundingBox()),
  );
  expect([first[length], second[length], second[axis] - first[axis]]).toEqual([100, 200, 100]);
});
