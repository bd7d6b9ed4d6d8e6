import { describe, expect, it, onTestFinished } from 'vitest';
import { startDemoServer } from '../../scripts/demo-server/server.js';
import { engine, openDemo, takeErrors } from '../support/browser.js';

const namesOn = (page) => page.locator('.seed h2').allTextContents();
const expectNames = (page, names) => expect.poll(() => namesOn(page), { timeout: 10_000 }).toEqual(names);

/** Loads the page with its script held back. `release` lets it run, and resolves once it has hydrated. */
async function openBeforeScript(path = '') {
  const page = await openDemo();
  const messages = [];
  const searches = [];
  page.on('console', (message) => messages.push(message.text()));
  page.on('request', (request) => request.url().includes('seeds.json') && searches.push(request.url()));
  const script = new Promise((resolve) => page.route('**/main.js', resolve));
  await page.goto(`${page.url()}catalogue/${path}`, { waitUntil: 'commit' });
  await page.locator('.seed').first().waitFor();
  async function release() {
    await (await script).continue();
    await page.locator('main:not([data-vw])').waitFor();
  }
  return { page, release, messages, searches };
}

describe('the response', () => {
  async function request(path) {
    const server = await startDemoServer();
    onTestFinished(() => server.close());
    return fetch(`${server.url}catalogue/${path}`);
  }

  it('sends the form before the results, under a strict policy', async () => {
    const response = await request('');
    const policy = response.headers.get('content-security-policy');
    expect(policy).toContain("default-src 'self'");
    expect(policy).toContain("require-trusted-types-for 'script'");
    expect(policy).not.toContain('unsafe');

    const chunks = [];
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) chunks.push(chunk);
    expect(chunks.find((chunk) => chunk.includes('</form>'))).not.toContain('packets found');
    expect(chunks.join('')).toMatch(/24 packets found.*<\/html>$/s);
  });

  it('is a 404 for any other path', async () => {
    expect((await request('nowhere')).status).toBe(404);
  });
});

describe('with scripts off', () => {
  it('lists everything, and searches through the form', async () => {
    const page = await openDemo('catalogue', { javaScriptEnabled: false });
    expect(await namesOn(page)).toHaveLength(24);

    await page.getByLabel('Name or keyword').fill('bees');
    await page.getByLabel('Category').selectOption('Herbs');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.waitForURL('**/?query=bees&category=Herbs');
    expect(await namesOn(page)).toEqual(['Thyme']);
    expect(await page.getByLabel('Name or keyword').inputValue()).toBe('bees');
    expect(await page.getByLabel('Category').inputValue()).toBe('Herbs');
    await page.close();
  });

  it('keeps a query with markup as text, and offers a way back from no results', async () => {
    const query = '"><b>&amp;';
    const path = `?${new URLSearchParams({ query, category: 'Unknown' })}`;
    const page = await openDemo('catalogue', { path, javaScriptEnabled: false });
    expect(await page.getByLabel('Name or keyword').inputValue()).toBe(query);
    expect(await page.getByRole('status').textContent()).toBe('No packets found');

    await page.getByRole('link', { name: 'Show the whole catalogue' }).click();
    await page.getByText('24 packets found').waitFor();
    await page.close();
  });
});

describe('with scripts on', () => {
  it("keeps the server's elements, with no mismatch and no second load", async () => {
    const { page, release, messages, searches } = await openBeforeScript('?category=Fruit');
    const sent = await page.evaluateHandle(() => [...document.querySelectorAll('main, main *')]);
    await release();
    expect(await sent.evaluate((elements) => elements.every(({ isConnected }) => isConnected))).toBe(true);
    expect(await namesOn(page)).toHaveLength(6);
    expect(messages.filter((message) => message.includes("server's"))).toEqual([]);
    expect(searches).toEqual([]);
  });

  it('searches as the user types, in place, and keeps the search in the URL', async () => {
    const page = await openDemo('catalogue');
    const status = await page.getByRole('status').elementHandle();
    await page.getByLabel('Name or keyword').pressSequentially('bees');
    await expectNames(page, ['Cornflower', 'Thyme']);
    await page.getByLabel('Category').selectOption('Flowers');
    await page.getByLabel('Name or keyword').press('Enter');
    await expectNames(page, ['Cornflower']);
    expect(await status.textContent()).toBe('1 packet found');

    await page.reload();
    expect(await namesOn(page)).toEqual(['Cornflower']);
  });

  it('searches for what was typed before the script arrived', async () => {
    const { page, release } = await openBeforeScript();
    await page.getByLabel('Name or keyword').fill('sweet');
    await page.getByLabel('Category').selectOption('Flowers');
    await release();
    await expectNames(page, ['Sweet pea']);
    expect(await page.getByLabel('Name or keyword').inputValue()).toBe('sweet');
  });

  it('says when a search fails, and tries again', async () => {
    const page = await openDemo('catalogue');
    await page.route(/seeds\.json\?query=dill/, (route) => route.fulfill({ status: 503, body: 'Busy' }), {
      times: 1,
    });
    await page.getByLabel('Name or keyword').fill('dill');
    await page.getByText('The catalogue did not answer').waitFor();
    // Only Chromium reports a failed request as an error.
    expect(await takeErrors(page)).toEqual(engine === 'chromium' ? [expect.stringContaining('503')] : []);

    await page.getByRole('button', { name: 'Search' }).click();
    await expectNames(page, ['Dill']);
  });
});
