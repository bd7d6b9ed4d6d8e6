/** The browser's own parsers, of HTML and of CSS, are the oracle. */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openPage } from '../support/browser.js';
import { htmlOf, layouts, PLACES, runs, seed, strangers, styles } from './hostile.js';

/** Runs in the page. A parsed document is inert: it loads and runs nothing. */
function parseAll(pages) {
  const elementsIn = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) =>
      each instanceof HTMLTemplateElement ? [each, ...elementsIn(each.content)] : [each],
    );
  const parsed = pages.map((page) =>
    elementsIn(new DOMParser().parseFromString(page, 'text/html')).map((element) => ({
      tag: element.localName,
      names: element.getAttributeNames(),
      properties: [...(element.style ?? [])],
    })),
  );
  return JSON.stringify(parsed);
}

async function expectNoStrangers(samples, placeOf) {
  const cases = samples
    .map((layout, index) => ({ layout, html: htmlOf(layout), place: placeOf(index) }))
    .filter(({ html }) => html !== undefined);
  expect(cases.length).toBeGreaterThan(samples.length / 10);

  const page = await openPage();
  const parsed = JSON.parse(
    await page.evaluate(
      parseAll,
      cases.map(({ html, place }) => place[0] + html),
    ),
  );
  const faults = cases
    .map(({ layout, html, place }, index) => ({
      page: place[0] + html,
      found: strangers(layout, parsed[index], place[1]),
    }))
    .filter(({ found }) => found.length)
    .sort((a, b) => a.page.length - b.page.length);
  expect(faults.slice(0, 3)).toEqual([]);
}

it('finds no element or attribute that a random layout lacks', async () => {
  const samples = fc.sample(layouts, { seed, numRuns: runs(400) });
  await expectNoStrangers(samples, (index) => PLACES[index % PLACES.length]);
});

it('finds no declaration that a random style lacks', async () => {
  const samples = fc.sample(styles, { seed, numRuns: runs(1000) }).map((style) => ({ tagName: 'p', style }));
  await expectNoStrangers(samples, () => PLACES[0]);
});
