import { openPage } from './browser.js';

/**
 * Opens a page that shows one view, `window.app`. `describe` runs in the page and returns the view's
 * members, among them `state` and `layout(state)`. The view has `set(patch)` to change its state, and
 * `note(entry)`, which adds to `window.log`.
 */
export async function openApp(describe, { argument, ...options } = {}) {
  const page = await openPage(options);
  const members = await page.evaluateHandle(describe, argument);
  await page.evaluate(({ state = {}, ...methods }) => {
    const { builder, Container } = window.viewright;
    class App extends Container {
      state = state;
      render() {
        this.setLayout(this.layout(this.state));
      }
      set(patch) {
        this.update((draft) => {
          Object.assign(draft, patch);
        });
      }
      note(entry) {
        window.log.push(entry);
      }
    }
    Object.assign(App.prototype, methods);
    window.log = [];
    window.app = builder.build({ view: App }).placeIn(document.body);
  }, members);
  return page;
}

/** Changes the app's state, and resolves when it has rendered. */
export function setState(page, patch) {
  return page.evaluate((values) => {
    window.app.set(values);
    return window.app.updated;
  }, patch);
}

export const logOf = (page) => page.evaluate(() => window.log);

/** Resolves to a function that tells whether `field` has the focus, and what is selected in it. */
export async function watchField(page, selector) {
  const field = await page.locator(selector).elementHandle();
  return () =>
    field.evaluate((node) => ({
      focused: document.activeElement === node,
      value: node.value,
      selection: [node.selectionStart, node.selectionEnd],
    }));
}
