/**
 * Goes back or forward from within the page. WebKit's own Back passes over entries that no gesture made, and
 * Playwright does not always notice when Firefox has come back to an entry of the same document.
 */
export async function traverse(page, delta) {
  await page.evaluate((steps) => {
    window.specIsLeaving = true;
    for (const type of ['popstate', 'pageshow'])
      addEventListener(type, () => delete window.specIsLeaving, { once: true });
    setTimeout(() => history.go(steps));
  }, delta);
  await page.waitForFunction(() => !window.specIsLeaving && document.readyState === 'complete');
}
