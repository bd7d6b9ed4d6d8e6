import { describe, expect, it } from 'vitest';
import { openDemo } from '../support/browser.js';

describe('the streaming page', () => {
  /** Notes the cards in the order that their fragments show, and whether that was ahead of the slowest. */
  function recordArrivals() {
    window.arrivals = new Map();
    new MutationObserver(() => {
      for (const fragment of document.querySelectorAll('section :is(.headline, .failed)')) {
        const title = fragment.closest('section').ariaLabel;
        if (!window.arrivals.has(title))
          window.arrivals.set(title, !document.body.textContent.includes('Next at'));
      }
    }).observe(document, { childList: true, subtree: true });
  }

  async function arrivalsAfterClicking(name) {
    const page = await openDemo('streaming');
    await page.addInitScript(recordArrivals);
    await Promise.all([page.waitForEvent('load'), page.getByRole('link', { name }).click()]);
    expect(await page.locator('.waiting').count()).toBe(0);
    expect(await page.getByRole('region', { name: 'Webcam' }).textContent()).toContain('No answer');
    return page.evaluate(() => [...window.arrivals]);
  }

  it('in order, shows only the first fragment ahead of the slowest', async () => {
    expect(await arrivalsAfterClicking('In order')).toEqual([
      ['Weather', true],
      ['Ferries', false],
      ['Tides', false],
      ['Webcam', false],
    ]);
  });

  it('with client-reorder, shows the slowest last', async () => {
    const arrivals = await arrivalsAfterClicking('As they arrive');
    expect(Object.fromEntries(arrivals)).toEqual({
      Weather: true,
      Tides: true,
      Webcam: true,
      Ferries: false,
    });
  });
});

describe('the single-file views', () => {
  it("total the pickers' events, and keep focus", async () => {
    const page = await openDemo('single-file');
    await page.getByLabel('One fewer Mint tea').press('Enter');
    await page.getByLabel('One more Cardamom bun').click();
    await page.getByLabel('One more Espresso').click();
    await page.keyboard.press('Enter');
    expect(await page.getByLabel('Espresso', { exact: true }).textContent()).toBe('2');
    expect(await page.getByLabel('Total').textContent()).toBe('£8.55');
  });

  it('refuse an empty order, and take a full one with the name as text', async () => {
    const page = await openDemo('single-file');
    const name = page.getByLabel('Name for the order');
    await name.fill('<b>Ada</b>');
    await name.press('Enter');
    expect(await page.textContent('.message')).toBe('Choose something first.');

    await page.getByLabel('One more Mint tea').click();
    await page.getByRole('button', { name: 'Place order' }).click();
    expect(await page.textContent('.message')).toBe('Thank you, <b>Ada</b>. That is £2.60.');
    expect(await name.inputValue()).toBe('');
    expect(await page.getByLabel('Total').textContent()).toBe('£0.00');
  });
});
