import { getByLabelSelector, getByPlaceholderSelector, getByRoleSelector, getByTextSelector } from 'ivya';
import { needs } from '../limits.js';

/** Source text that stands for a value in the page. It can be passed to `evaluate`, at any depth. */
export class Source {
  constructor(text) {
    this.text = text;
  }
}

const code = (callback) => new Source(`(${callback})`);

/** What can be done to one element. A subclass's `evaluate` finds the element. */
class Target {
  constructor(page) {
    this.page = page;
  }

  textContent = () => this.evaluate((element) => element.textContent);
  // biome-ignore lint/performance/useDomNodeTextContent: the rendered text is what is asked for.
  innerText = () => this.evaluate((element) => element.innerText);
  innerHTML = () => this.evaluate((element) => element.innerHTML);
  inputValue = () => this.evaluate((element) => specAgent.controlOf(element).value);
  isChecked = () => this.evaluate((element) => specAgent.controlOf(element).checked);
  isDisabled = () => this.evaluate((element) => element.matches(':disabled'));
  getAttribute = (name) => this.evaluate((element, name) => element.getAttribute(name), name);
  focus = () => this.evaluate((element) => element.focus());
  blur = () => this.evaluate((element) => element.blur());
  scrollIntoViewIfNeeded = () => this.evaluate((element) => element.scrollIntoViewIfNeeded());
  selectOption = (choices) => this.evaluate((...both) => specAgent.selectOptions(...both), [choices].flat());
  dblclick = (options) => this.click({ ...options, clickCount: 2 });
  check = () => this.setChecked(true);
  uncheck = () => this.setChecked(false);
  type = (text, options) => this.pressSequentially(text, options);
  tap = async () => needs('touch');

  boundingBox() {
    return this.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.getClientRects().length > 0 ? { x, y, width, height } : null;
    });
  }

  #point({ position, force }) {
    return this.page.until(
      () => this.evaluate((...both) => specAgent.pointOn(...both), { position, force }),
      `${this} to be visible, still and uncovered`,
    );
  }

  async hover(options = {}) {
    const { x, y } = await this.#point(options);
    await this.page.mouse.move(x, y);
  }

  async click({ modifiers = [], ...options } = {}) {
    const isEnabled = () => this.evaluate((element) => !Element.prototype.matches.call(element, ':disabled'));
    if (!options.force) await this.page.until(isEnabled, `${this} to be enabled`);
    const { x, y } = await this.#point(options);
    for (const key of modifiers) await this.page.keyboard.down(key);
    await this.page.mouse.click(x, y, options);
    for (const key of modifiers) await this.page.keyboard.up(key);
  }

  async setChecked(checked) {
    if ((await this.isChecked()) === checked) return;
    await this.click();
    if ((await this.isChecked()) !== checked) throw new Error(`Clicking ${this} did not change its state.`);
  }

  async fill(text) {
    if (!(await this.evaluate((...both) => specAgent.prepareToFill(...both), text))) return;
    await (text ? this.page.keyboard.insertText(text) : this.page.keyboard.press('Delete'));
  }

  async press(key) {
    await this.evaluate((element) => specAgent.focusForKeys(element));
    await this.page.keyboard.press(key);
  }

  async pressSequentially(text, options) {
    await this.evaluate((element) => specAgent.focusForKeys(element));
    await this.page.keyboard.type(text, options);
  }
}

/** A value that stays in the page. */
export class Handle extends Target {
  constructor(page, index) {
    super(page);
    this.source = new Source(`specAgent.handles[${index}]`);
  }

  toString = () => 'the element';
  jsonValue = () => this.evaluate((value) => value);

  evaluate(callback, argument) {
    return this.page.evaluate(([run, ...both]) => run(...both), [code(callback), this, argument]);
  }
}

/** Finds its element anew for each action, and waits for it. A strict one refuses to choose among several. */
export class Locator extends Target {
  #selector;
  #isStrict;

  constructor(page, selector, { strict = true } = {}) {
    super(page);
    this.#selector = selector;
    this.#isStrict = strict;
  }

  toString = () => this.#selector;
  locator = (selector) => new Locator(this.page, [this.#selector, selector].filter(Boolean).join(' >> '));
  getByRole = (role, options) => this.locator(getByRoleSelector(role, options));
  getByLabel = (text, options) => this.locator(getByLabelSelector(text, options));
  getByText = (text, options) => this.locator(getByTextSelector(text, options));
  getByPlaceholder = (text, options) => this.locator(getByPlaceholderSelector(text, options));
  filter = ({ hasText }) => this.locator(getByTextSelector(hasText).replace(':text=', ':has-text='));
  nth = (index) => this.locator(`nth=${index}`);
  first = () => this.nth(0);
  last = () => this.nth(-1);
  count = () => this.evaluateAll((elements) => elements.length);
  allTextContents = () => this.evaluateAll((elements) => elements.map(({ textContent }) => textContent));
  isVisible = () => this.evaluateAll((elements) => elements.slice(0, 1).some(specAgent.isVisible));

  async elementHandle() {
    return new Handle(this.page, await this.evaluate((element) => specAgent.handles.push(element) - 1));
  }

  evaluateAll(callback, argument) {
    return this.page.evaluate(
      ([run, selector, argument]) => run(specAgent.find(selector), argument),
      [code(callback), this.#selector, argument],
    );
  }

  async evaluate(callback, argument) {
    const attempt = () =>
      this.evaluateAll(
        async (elements, [run, argument, strictSelector]) => {
          if (strictSelector && elements.length > 1)
            throw new Error(`${strictSelector} matches ${elements.length} elements.`);
          return elements.length > 0 && { value: await run(elements[0], argument) };
        },
        [code(callback), argument, this.#isStrict && this.#selector],
      );
    return (await this.page.until(attempt, this.#selector)).value;
  }

  async waitFor({ state = 'visible' } = {}) {
    const isThere = state.endsWith('tached') ? async () => (await this.count()) > 0 : this.isVisible;
    const isWanted = state === 'visible' || state === 'attached';
    await this.page.until(async () => (await isThere()) === isWanted, `${this} to be ${state}`);
  }
}
