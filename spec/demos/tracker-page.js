import { expect } from 'vitest';
import { openDemo } from '../support/browser.js';

export const eventually = (read) => expect.poll(read, { timeout: 15_000 });

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });

export const hydrated = (page) => page.locator('body > div > .toasts').waitFor({ state: 'attached' });

export const expectPath = (page, path) =>
  eventually(() => page.evaluate(() => location.pathname + location.search)).toBe(`/tracker/${path}`);
export const expectTitle = (page, title) => eventually(() => page.title()).toBe(`${title} · Hall repairs`);
export const expectRows = (page, titles) =>
  eventually(() => page.locator('.issues a').allTextContents()).toEqual(titles);
export const expectToasts = (page, texts) =>
  eventually(() => page.locator('.toast p').allTextContents()).toEqual(texts);

/** The focused control's label, or else the focused element's text. */
export const expectFocus = (page, text) =>
  eventually(() =>
    page.evaluate(() => (document.activeElement.labels?.[0] ?? document.activeElement).textContent),
  ).toBe(text);

/** Calls the API with the page's cookie. */
export const callApi = (page, method, path, body) =>
  page.evaluate(
    async ([method, path, body]) => {
      const headers = { 'content-type': 'application/json' };
      return (await fetch(`/tracker/api/${path}`, { method, headers, body })).json();
    },
    [method, path, JSON.stringify(body)],
  );

export async function visit(page, path) {
  await page.goto(new URL(`/tracker/${path}`, page.url()).href);
  await hydrated(page);
}

/** A page that is signed in as Warden, and is at `path`. */
export async function openTracker(path, options) {
  const page = await openDemo('tracker', options);
  await callApi(page, 'POST', 'session', { user: 'Warden' });
  await visit(page, path);
  return page;
}

/** The tests of one file share a server, so each changes only issues of its own. */
export const addIssue = (page, title, rest) =>
  callApi(page, 'POST', 'issues', { title, labels: ['Safety'], team: 'Grounds', ...rest });
