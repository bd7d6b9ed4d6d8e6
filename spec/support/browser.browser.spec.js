import { expect, it } from 'vitest';
import { openPage, openUrl, takeErrors, touchscreen } from './browser.js';

it('runs class fields and private members in the page', async () => {
  const page = await openUrl('about:blank');
  const fields = await page.evaluate(() => {
    class Sample {
      static size = 1;
      #hidden = 2;
      shown = this.#hidden + 1;
    }
    return [Sample.size, new Sample().shown];
  });
  expect(fields).toEqual([1, 3]);
});

it('collects errors, rejections and console errors', async () => {
  const page = await openPage();
  await page.evaluate(() => {
    reportError(new Error('reported'));
    console.error('logged');
    Promise.reject(new Error('rejected'));
  });
  expect((await takeErrors(page)).sort()).toEqual(['logged', 'rejected', 'reported']);
});

it('keeps an error that is raised as the page is left', async () => {
  const page = await openPage();
  await page.evaluate(() => addEventListener('beforeunload', () => console.error('leaving')));
  await page.reload();
  expect(await takeErrors(page)).toEqual(['leaving']);
});

it('sends real input, and carries values and handles in and out', async () => {
  const page = await openPage({ html: '<label>Name <input></label>' });
  const log = await page.evaluateHandle(() => {
    const heard = [];
    for (const type of ['mousedown', 'input'])
      addEventListener(type, ({ isTrusted }) => heard.push(`${type} ${isTrusted}`));
    return heard;
  });
  await page.getByLabel('Name').click();
  await page.keyboard.type('A!');
  expect(await page.inputValue('input')).toBe('A!');
  const values = [undefined, null, Number.NaN, -0, new Date(0), '</script>\u2028'];
  expect(await page.evaluate((given) => given, { log, values })).toStrictEqual({
    log: ['mousedown true', 'input true', 'input true'],
    values,
  });
});

it('moves and lifts fingers one at a time', async () => {
  const page = await openUrl('about:blank', { touch: true });
  await page.evaluate(() => {
    window.log = [];
    const record = (event) => {
      event.preventDefault();
      window.log.push(`${event.type} ${event.changedTouches[0].identifier} of ${event.touches.length}`);
    };
    for (const type of ['touchstart', 'touchmove', 'touchend']) {
      document.addEventListener(type, record, { passive: false });
    }
  });
  const touch = await touchscreen(page);
  await touch.start({ x: 50, y: 50 });
  await touch.start({ x: 150, y: 50 }, { finger: 1 });
  await touch.move({ x: 250, y: 50 }, { finger: 1 });
  await touch.end({ finger: 0 });
  await touch.end();
  expect(await page.evaluate(() => window.log)).toEqual([
    'touchstart 0 of 1',
    'touchstart 1 of 2',
    'touchmove 1 of 2',
    'touchend 0 of 1',
    'touchend 1 of 0',
  ]);
});
