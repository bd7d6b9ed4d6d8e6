import { EventEmitter } from 'node:events';
import { parse, uneval } from 'devalue';
import { traverse } from '../history.js';
import { createKeyboard, createMouse } from './input.js';
import { Handle, Locator, Source } from './locator.js';
import { agentScript, matchesUrl } from './proxy.js';
import { until } from './until.js';

const FINDERS = ['locator', 'getByRole', 'getByLabel', 'getByText', 'getByPlaceholder'];

/** A page has these methods of a locator too, with a selector as the first argument. */
const SHORTCUTS = `check click dblclick fill focus getAttribute hover innerHTML innerText inputValue isChecked
  isDisabled isVisible press selectOption setChecked tap textContent type uncheck`.split(/\s+/);

function sourceOf(value) {
  const sources = [];
  const text = uneval(value, (part, js) => {
    const source = part instanceof Handle ? part.source : part;
    return source instanceof Source && js`sources[${sources.push(source.text) - 1}]`;
  });
  return `((sources) => (${text}))([${sources}])`;
}

const callOf = (callback, argument) =>
  typeof callback === 'string' ? callback : `(${callback})(${sourceOf(argument)})`;

export class Page extends EventEmitter {
  #context;
  #proxy;
  #send;
  #viewport;
  #url = 'about:blank';
  #timeout = 30_000;

  static async open({ context, session, proxy, viewport }) {
    const page = new Page(context, proxy, await session.newTab());
    await page.setViewportSize(viewport);
    return page;
  }

  constructor(context, proxy, send) {
    super();
    this.#context = context;
    this.#proxy = proxy;
    this.#send = send;
    const perform = (source) => this.#act(() => send('actions', { actions: [source] }));
    this.keyboard = createKeyboard(this, perform);
    this.mouse = createMouse(perform);
    const root = new Locator(this, '');
    for (const name of FINDERS) this[name] = root[name];
    for (const name of SHORTCUTS) this[name] = (selector, ...rest) => this.#first(selector)[name](...rest);
    proxy.observers.push((request) => this.emit('request', request));
  }

  context = () => this.#context;
  url = () => this.#url;
  viewportSize = () => this.#viewport;
  title = () => this.evaluate(() => document.title);
  close = () => this.#send('window', undefined, 'DELETE');
  $eval = (selector, ...rest) => this.#first(selector).evaluate(...rest);
  $$eval = (selector, ...rest) => this.locator(selector).evaluateAll(...rest);
  waitForSelector = (selector, options) => this.#first(selector).waitFor(options);
  waitForFunction = (callback, argument) => this.until(() => this.#ask(callback, argument), callback);
  until = (attempt, awaited) => until(attempt, this.#timeout, () => awaited);

  #first(selector) {
    return new Locator(this, selector, { strict: false });
  }

  setDefaultTimeout(timeout) {
    this.#timeout = timeout;
  }

  async setViewportSize({ width, height }) {
    const fits = () => this.evaluate(([x, y]) => innerWidth === x && innerHeight === y, [width, height]);
    const toolbar = await this.waitForFunction(() => innerHeight && outerHeight - innerHeight);
    // The driver answers when the size has changed, so it must not be asked for the size that it has.
    const size = await this.#send('window/rect', undefined, 'GET');
    if (size.width !== width || size.height !== height + toolbar)
      await this.#send('window/rect', { width, height: height + toolbar });
    await this.until(fits, `a ${width} by ${height} window`);
    this.#viewport = { width, height };
  }

  async addInitScript(callback, argument) {
    this.#proxy.initScripts.push(callOf(callback, argument));
  }

  async route(pattern, handle, { times = Infinity } = {}) {
    this.#proxy.routes.push({ pattern, handle, times });
  }

  async #run(body) {
    const script = `const done = arguments[0];
      if (window.specAgent) specAgent.run(() => {${body}\n}).then(done); else done();`;
    const answer = await this.#send('execute/async', { script, args: [] });
    if (!answer) {
      // The document did not come through the proxy, as about:blank does not.
      await this.#send('execute/sync', { script: await agentScript(), args: [] });
      return this.#run(body);
    }
    const { value, error, url, messages } = JSON.parse(answer);
    this.#url = url;
    for (const { type, text } of messages) {
      if (type === 'pageerror') this.emit(type, new Error(text));
      else this.emit('console', { type: () => type, text: () => text, location: () => ({ url }) });
    }
    if (error) throw new Error(error);
    return parse(value);
  }

  /** A string is a script, as a library's source is, or an expression. */
  evaluate(callback, argument) {
    const isScript = typeof callback === 'string' && /;\s*$/.test(callback);
    return this.#run(isScript ? callback : `return (${callOf(callback, argument)}\n)`);
  }

  async evaluateHandle(callback, argument) {
    const keep = '(value) => specAgent.handles.push(value) - 1';
    return new Handle(
      this,
      await this.#run(`return Promise.resolve(${callOf(callback, argument)}).then(${keep})`),
    );
  }

  /** Input may start a navigation. Like Playwright, this waits for the page to take it. */
  async #act(action) {
    await action();
    await this.#state();
  }

  /** Undefined if the document went away as it was asked. */
  #ask(callback, argument) {
    return this.evaluate(callback, argument).catch((error) => {
      if (error.code !== 'javascript error' && error.code !== 'no such frame') throw error;
    });
  }

  #state() {
    return this.#ask(() => ({ id: specAgent.id, readyState: document.readyState }));
  }

  async waitForLoadState() {
    await this.until(async () => (await this.#state())?.readyState === 'complete', 'the page to load');
  }

  async waitForURL(pattern) {
    await this.until(
      async () => (await this.#state()) && matchesUrl(pattern, this.#url),
      `the URL ${pattern}`,
    );
    await this.waitForLoadState();
  }

  async waitForEvent(name) {
    if (name !== 'load') throw new Error(`WebKit's adapter cannot wait for "${name}".`);
    await this.#navigate(() => {});
  }

  /** Waits for another document, or for another fragment of this one. */
  async #navigate(start, { waitUntil = 'load' } = {}) {
    const before = await this.evaluate(() => {
      addEventListener('popstate', () => specAgent.id++, { once: true });
      return specAgent.id;
    });
    await start();
    await this.until(async () => ((await this.#state())?.id ?? before) !== before, 'a navigation');
    if (waitUntil !== 'commit') await this.waitForLoadState();
  }

  goto = (url, options) => this.#navigate(() => this.#send('url', { url }), options);
  reload = (options) => this.#navigate(() => this.#send('refresh'), options);
  goBack = () => traverse(this, -1);
  goForward = () => traverse(this, 1);
}
