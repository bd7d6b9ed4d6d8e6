import { describe, expect, it } from 'vitest';
import { engine, openDemo, takeErrors } from '../support/browser.js';
import {
  addIssue,
  button,
  callApi,
  eventually,
  expectFocus,
  expectPath,
  expectRows,
  expectTitle,
  expectToasts,
  field,
  hydrated,
  link,
  openTracker,
  visit,
} from './tracker-page.js';

const failOnce = (page, pattern) =>
  page.route(pattern, (route) => route.fulfill({ status: 503, body: 'Busy' }), { times: 1 });

/** Only Chromium reports a failed request as an error. */
const expectFailedRequests = async (page, ...statuses) =>
  expect(await takeErrors(page)).toEqual(
    engine === 'chromium' ? statuses.map((status) => expect.stringContaining(`${status}`)) : [],
  );

async function signIn(page, name) {
  await field(page, 'Name').pressSequentially(name);
  await page.keyboard.press('Enter');
}

describe('signing in', () => {
  it('returns to the page that the server was asked for', async () => {
    const page = await openDemo('tracker', { path: 'issues?status=closed&text=tap' });
    await hydrated(page);
    await expectTitle(page, 'Sign in');
    await signIn(page, '<b>Warden');
    await expectPath(page, 'issues?status=closed&text=tap');
    await expectRows(page, ['Hot tap drips all night']);
    await page.reload();
    await link(page, '<b>Warden').waitFor();
  });

  it('guards links too, refuses a blank name, and guards again after signing out', async () => {
    const page = await openDemo('tracker');
    await hydrated(page);
    await link(page, 'See the issues').click();
    await expectFocus(page, 'Name');
    await signIn(page, ' ');
    await page.getByText('Enter a name of up to 40 characters.').waitFor();
    await expectFailedRequests(page, 422);
    await signIn(page, 'Warden');
    await expectFocus(page, 'Issues');

    await link(page, 'Warden').click();
    await button(page, 'Sign out').click();
    await expectTitle(page, 'Home');
    await page.goBack();
    await expectPath(page, 'sign-in?next=%2Faccount');
  });

  it('is asked for again when the session has ended', async () => {
    const page = await openTracker('issues');
    await callApi(page, 'DELETE', 'session');
    await link(page, 'Stage lights flicker').click();
    await expectPath(page, 'sign-in?next=%2Fissues%2F3');
    await expectFailedRequests(page, 401);
    await signIn(page, 'Warden');
    await expectTitle(page, 'Stage lights flicker');
  });
});

describe('hydration', () => {
  async function openBeforeScript(path) {
    const page = await openTracker('');
    const noise = [];
    page.on('console', (message) => message.text().includes("server's") && noise.push(message.text()));
    page.on('request', (request) => request.url().includes('/api/') && noise.push(request.url()));
    const script = new Promise((resolve) => page.route('**/main.js', resolve, { times: 1 }));
    await page.goto(page.url() + path, { waitUntil: 'commit' });
    await page.locator('.toasts').waitFor({ state: 'attached' });
    async function release() {
      await (await script).continue();
      await hydrated(page);
    }
    return { page, release, noise };
  }

  it.each(['issues?order=title', 'issues/3/edit', 'issues/999'])(
    'keeps the elements of %s, with no mismatch and no second load',
    async (path) => {
      const { page, release, noise } = await openBeforeScript(path);
      const sent = await page.evaluateHandle(() =>
        [...document.body.querySelectorAll('*')].map((element) => [element, element.id]),
      );
      await release();
      expect(
        await sent.evaluate((all) => all.every(([element, id]) => element.isConnected && element.id === id)),
      ).toBe(true);
      expect(noise).toEqual([]);
      if (path === 'issues/999') await expectFailedRequests(page, 404);
    },
  );

  it('saves what was entered before the script arrived', async () => {
    const { page, release } = await openBeforeScript('issues/new');
    await field(page, 'Title').fill('Early bird');
    await page.keyboard.press('Enter');
    await field(page, 'Team').selectOption('Kitchen');
    await field(page, 'Estimate in hours').fill('7');
    for (const name of ['Access', 'Safety', 'Low']) await field(page, name).check();
    await release();
    await button(page, 'Save').click();
    await expectTitle(page, 'Early bird');
    expect(await page.locator('dd, .badge').allTextContents()).toEqual([
      'Open',
      'Access',
      'Safety',
      'Kitchen',
      'Low',
      '7 hours',
    ]);
  });

  it('filters by what was chosen before the script arrived', async () => {
    const { page, release } = await openBeforeScript('issues');
    await field(page, 'Search').fill('lamp');
    await field(page, 'Status').selectOption('closed');
    await release();
    await expectRows(page, ['Car park lamp stays on by day']);
  });
});

describe('the list', () => {
  /** Notes which properties are animated on which row. */
  const recordAnimations = (page) =>
    page.evaluate(() => {
      const { animate } = Element.prototype;
      window.animated = [];
      Element.prototype.animate = function (keyframes, timing) {
        window.animated.push(`${this.querySelector('a').textContent}: ${Object.keys(keyframes)[0]}`);
        return animate.call(this, keyframes, timing);
      };
    });
  const takeAnimations = (page) => page.evaluate(() => window.animated.splice(0));

  it('filters and sorts with animations, and keeps both in the URL', async () => {
    const page = await openTracker('issues');
    await recordAnimations(page);
    await field(page, 'Search').pressSequentially('plumb');
    await expectRows(page, ['Water butt overflows onto the path', 'Dishwasher will not drain']);
    await expectFocus(page, 'Search');
    expect(await takeAnimations(page)).toContain('Stage lights flicker: opacity');

    await field(page, 'Sort by').selectOption('title');
    await expectRows(page, ['Dishwasher will not drain', 'Water butt overflows onto the path']);
    expect(await takeAnimations(page)).toContain('Dishwasher will not drain: translate');

    await field(page, 'Status').selectOption('all');
    await expectPath(page, 'issues?text=plumb&order=title&status=all');
    await link(page, 'Hot tap drips all night').click();
    await expectTitle(page, 'Hot tap drips all night');
    await page.goBack();
    await expectRows(page, [
      'Dishwasher will not drain',
      'Hot tap drips all night',
      'Water butt overflows onto the path',
    ]);
    expect(await field(page, 'Search').inputValue()).toBe('plumb');
  });

  it('closes an issue by keyboard, keeps the focus in the page, and says so in a toast that goes by itself', async () => {
    const page = await openTracker('');
    const { id } = await addIssue(page, 'Gate squeaks');
    await addIssue(page, 'Gate sags');
    await visit(page, 'issues?text=gate');
    await button(page, `Close issue ${id}`).press('Enter');
    await expectToasts(page, [`Closed issue ${id}.`]);
    await expectRows(page, ['Gate sags']);
    await expectFocus(page, '1 issue');
    await expectToasts(page, []);
  });

  it('takes in a slow answer for a row that has been filtered out meanwhile', async () => {
    const page = await openTracker('');
    const { id } = await addIssue(page, 'Hedge is overgrown');
    await visit(page, 'issues?text=hedge');
    const request = new Promise((resolve) => page.route(/api\/issues\/\d+$/, resolve));
    await button(page, `Close issue ${id}`).click();
    await field(page, 'Status').selectOption('closed');
    await expectRows(page, []);
    await (await request).continue();
    await expectRows(page, ['Hedge is overgrown']);
  });

  it('says when it cannot load or close, and works at the next try', async () => {
    const page = await openTracker('');
    const { id } = await addIssue(page, 'Gutter leaks');
    await failOnce(page, /api\/issues$/);
    await link(page, 'Issues').click();
    await page.getByText('The issues could not be loaded.').waitFor();
    await button(page, 'Try again').click();

    await failOnce(page, /api\/issues\/\d+$/);
    await button(page, `Close issue ${id}`).click();
    await expectToasts(page, [`Issue ${id} was not closed. The server did not answer.`]);
    await expectFailedRequests(page, 503, 503);
    await button(page, 'Dismiss').click();
    await expectToasts(page, []);
    await button(page, `Close issue ${id}`).click();
    await link(page, 'Gutter leaks').waitFor({ state: 'detached' });
  });
});

describe('an issue', () => {
  it('has tabs with their own URLs and titles, under a heading that stays', async () => {
    const page = await openTracker('issues');
    await link(page, 'Stage lights flicker').click();
    await expectFocus(page, 'Stage lights flicker');
    const heading = await page.locator('h1').elementHandle();
    await link(page, 'Activity').click();
    await expectPath(page, 'issues/3/activity');
    await expectTitle(page, 'Activity of issue 3');
    expect(await page.locator('main [aria-current=page]').allTextContents()).toEqual(['Activity']);

    await page.goBack();
    await expectTitle(page, 'Stage lights flicker');
    expect(await page.locator('main [aria-current=page]').allTextContents()).toEqual(['Details']);
    expect(await heading.evaluate(({ isConnected }) => isConnected)).toBe(true);
  });

  it('is deleted only once a modal dialog has asked', async () => {
    const page = await openTracker('');
    const { id } = await addIssue(page, 'Bell is cracked');
    await visit(page, `issues/${id}`);
    await button(page, 'Delete…').press('Enter');
    await expectFocus(page, 'Keep it');
    expect(await page.locator('dialog:modal').count()).toBe(1);
    await page.keyboard.press('Escape');
    await expectFocus(page, 'Delete…');

    await button(page, 'Delete…').click();
    await button(page, 'Delete issue').click();
    await expectToasts(page, [`Deleted issue ${id}.`]);
    await expectPath(page, 'issues');
    await link(page, 'Stage lights flicker').waitFor();
    expect(await link(page, 'Bell is cracked').count()).toBe(0);
  });

  it('says when it cannot load, and tries again', async () => {
    const page = await openTracker('issues');
    await failOnce(page, /api\/issues\/3$/);
    await link(page, 'Stage lights flicker').click();
    await expectTitle(page, 'Something went wrong');
    await expectFailedRequests(page, 503);
    await button(page, 'Try again').click();
    await expectTitle(page, 'Stage lights flicker');
  });
});

describe('the form', () => {
  const expectProblems = (page, texts) =>
    eventually(() => page.locator('.problem').allTextContents()).toEqual(texts);

  it("shows its own problems and the server's, and then saves every kind of control", async () => {
    const page = await openTracker('issues/new');
    await field(page, 'Estimate in hours').fill('');
    await button(page, 'Save').click();
    await expectProblems(page, [
      'Enter a title.',
      'Choose a team.',
      'Enter between 0.5 and 40 hours.',
      'Tick at least one label.',
    ]);
    await expectFocus(page, 'Title');

    await page.keyboard.type('Stage lights flicker');
    await page.keyboard.press('Tab');
    await page.keyboard.type('<i>Again</i>');
    for (let step = 0; step < 3; step++) await field(page, 'Team').press('ArrowDown');
    await field(page, 'Estimate in hours').pressSequentially('2.5');
    for (const name of ['Safety', 'Access', 'Electrical', 'Access', 'Urgent'])
      await field(page, name).click();
    await expectProblems(page, []);
    await button(page, 'Save').click();
    await expectProblems(page, ['Issue 3 already has this title.']);
    await expectFocus(page, 'Title');
    await expectFailedRequests(page, 422);

    await field(page, 'Title').fill('Oven light flickers');
    await expectProblems(page, []);
    await page.keyboard.press('Enter');
    await expectTitle(page, 'Oven light flickers');
    expect(await page.locator('.badge, .description, dd').allTextContents()).toEqual([
      'Open',
      'Urgent',
      'Electrical',
      'Safety',
      '<i>Again</i>',
      'Kitchen',
      'Urgent',
      '2.5 hours',
    ]);
  });

  it('asks before a link, a tab or Back takes changes away, and not when there are none', async () => {
    const page = await openTracker('issues/3');
    await link(page, 'Edit').click();
    await link(page, 'Cancel').click();
    await link(page, 'Edit').click();
    await field(page, 'Title').fill('Half a thought');

    for (const leave of [
      () => link(page, 'Home').click(),
      () => link(page, 'Activity').click(),
      () => page.evaluate(() => history.back()),
    ]) {
      await leave();
      await button(page, 'Keep editing').click();
      await expectPath(page, 'issues/3/edit');
      expect(await field(page, 'Title').inputValue()).toBe('Half a thought');
    }
    await link(page, 'Cancel').click();
    await button(page, 'Discard').click();
    await expectTitle(page, 'Stage lights flicker');
  });

  it('keeps an edit that could not be saved, and saves it at the next try', async () => {
    const page = await openTracker('');
    const { id } = await addIssue(page, 'Fence leans');
    await visit(page, `issues/${id}/edit`);
    await field(page, 'Title').fill('Fence has fallen');
    await failOnce(page, /api\/issues\/\d+$/);
    await button(page, 'Save').click();
    await expectToasts(page, ['The issue was not saved. The server did not answer.']);
    await expectFailedRequests(page, 503);

    await button(page, 'Save').click();
    await expectTitle(page, 'Fence has fallen');
    await link(page, 'Activity').click();
    await eventually(() => page.locator('.activity li').allTextContents()).toEqual([
      'Opened by Warden',
      'Edited by Warden',
    ]);
  });
});

it('the noticeboard, a plain page, follows the count of open issues', async () => {
  const page = await openTracker('');
  const { count } = await callApi(page, 'GET', 'count');
  await link(page, 'Noticeboard').click();
  await page.getByText(`${count} open issues`).waitFor();
  await addIssue(page, 'Clock is slow');
  await page.getByText(`${count + 1} open issues`).waitFor();
});
