// One file, because all of these read dist/, and a second build would remove it from under them.
import { beforeAll, describe, expect, it } from 'vitest';
import { withBrowser } from '../../scripts/bench/browser.js';
import { buildPackage, bundle } from '../../scripts/bench/bundle.js';
import { bundleFormApp, checkAlike, FORM_APPS, sampleOf } from '../../scripts/bench/forms/apps.js';
import { bundleApp, gzippedSize, SIZE_BUDGET } from '../../scripts/bench/suites/size.js';
import { APPS, openApp } from '../../scripts/bench/table/apps.js';
import { OPERATIONS } from '../../scripts/bench/table/operations.js';

beforeAll(buildPackage);

describe('an app that uses builder and Container', () => {
  const kitIn = ({ inputs }) =>
    Object.keys(inputs).filter(
      (path) => path.startsWith('dist/production/kit/') && inputs[path].bytesInOutput > 0,
    );

  it('fits the size budget', async () => {
    expect(gzippedSize(await bundleApp())).toBeLessThanOrEqual(SIZE_BUDGET);
  });

  it('carries the gesture recogniser only if it imports enableGestures', async () => {
    const hasRecogniser = ({ inputs }) =>
      Object.entries(inputs).some(([path, input]) => path.includes('/gestures/') && input.bytesInOutput > 0);
    expect(hasRecogniser(await bundleApp())).toBe(false);
    expect(hasRecogniser(await bundle("export { enableGestures } from 'viewright';"))).toBe(true);
  });

  it('carries none of the kit until it imports some', async () => {
    expect(kitIn(await bundleApp())).toEqual([]);
    expect(kitIn(await bundle("export { Button } from 'viewright';"))).toEqual([
      'dist/production/kit/button.js',
    ]);
  });
});

it('refuses to call a bundle optimised if the optimiser found nothing in it', async () => {
  await expect(bundle("export { View } from 'viewright';", { optimize: true })).rejects.toThrow(
    'viewright/preplan',
  );
});

describe('the table apps', { timeout: 120_000 }, () => {
  it.each(Object.values(APPS).filter((app) => app !== APPS.again))(
    '$title passes the checks of every operation',
    (app) =>
      withBrowser(async (browser) => {
        const { drive } = await openApp(browser, app);
        for (const operation of Object.values(OPERATIONS)) {
          expect(await drive('sample', operation, { layout: false })).toHaveLength(operation.clicks.length);
        }
      }),
  );

  it('fail the check if nodes are left from one sample for the next', () =>
    withBrowser(async (browser) => {
      const { page, drive } = await openApp(browser, APPS.vanilla);
      await page.evaluate(
        "clear.addEventListener('click', () => document.querySelector('tbody').append(new Comment()))",
      );
      await expect(drive('sample', OPERATIONS.create, { layout: false })).rejects.toThrow('Nodes pile up');
    }));

  it.each([
    ['a wrong label', "document.querySelector('a.select').append('?')", 'the text of a row'],
    ['a missing row', "document.querySelector('tr').remove()", 'the number of "tr"'],
    ['a wrong selection', "document.querySelector('tr').className = 'selected'", 'the selection'],
  ])('fail the check with %s', (_, damage, message) =>
    withBrowser(async (browser) => {
      const { page, drive } = await openApp(browser, APPS.vanilla);
      await drive('prepare', ['create']);
      await page.evaluate(damage);
      await expect(drive('check')).rejects.toThrow(message);
    }),
  );
});

it(
  'shows the same form in every app after each step, and notices one that differs',
  { timeout: 120_000 },
  () =>
    withBrowser(async (browser) => {
      const apps = Object.values(FORM_APPS).filter((app) => app !== FORM_APPS.again);
      const codes = await Promise.all(apps.map((app) => bundleFormApp(app)));
      const samples = [];
      for (const code of codes) samples.push(await sampleOf(browser, code));
      expect(() => checkAlike(apps, samples)).not.toThrow();
      expect(new Set(samples[0].map(({ shown }) => shown)).size).toBe(3);

      const damaged = await sampleOf(
        browser,
        `${codes[1]}; queueMicrotask(() => { document.querySelector('nav').hidden = true; })`,
      );
      expect(() => checkAlike(apps, [samples[0], damaged])).toThrow(
        'After "Start", Lit does not show what Solid does',
      );
    }),
);
