/** The agent: the half of the WebKit adapter that runs in the page, ahead of the page's own scripts. */
import { stringify } from 'devalue';
import { Ivya } from 'ivya';
import { logViolations } from '../violations.js';

const STORAGE_KEY = 'spec-messages';
const SET_WITHOUT_TYPING = ['color', 'date', 'datetime-local', 'month', 'range', 'time', 'week'];

/** Messages wait in session storage, where there is one, so that a navigation loses none. */
function createMailbox() {
  const { getItem, setItem, removeItem } = Storage.prototype;
  const storage = origin === 'null' ? undefined : sessionStorage;
  const unstored = [];
  const stored = () => JSON.parse(getItem.call(storage, STORAGE_KEY)) ?? [];
  return {
    post(type, text) {
      if (storage) setItem.call(storage, STORAGE_KEY, JSON.stringify([...stored(), { type, text }]));
      else unstored.push({ type, text });
    },
    take() {
      if (!storage) return unstored.splice(0);
      const messages = stored();
      removeItem.call(storage, STORAGE_KEY);
      return messages;
    },
  };
}

const mailbox = createMailbox();
for (const [method, type] of Object.entries({ error: 'error', warn: 'warning', log: 'log', info: 'info' })) {
  const original = console[method];
  console[method] = (...parts) => {
    mailbox.post(type, parts.map(String).join(' '));
    original(...parts);
  };
}
const postUncaught = (error) => mailbox.post('pageerror', error?.message ?? String(error));
addEventListener('error', (event) => event instanceof ErrorEvent && postUncaught(event.error ?? event));
addEventListener('unhandledrejection', ({ reason }) => postUncaught(reason));
logViolations();

/** What Playwright lets out of a page: data, with instances as plain objects and no functions. */
function toData(value, seen = new Map()) {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date || value instanceof RegExp) return value;
  if (value instanceof Node) return 'ref: <Node>';
  if (value instanceof Error) return { name: value.name, message: value.message };
  if (value instanceof DOMRectReadOnly) return value.toJSON();
  if (!seen.has(value)) {
    seen.set(value, Array.isArray(value) ? new Array(value.length) : {});
    for (const key of Object.keys(value)) seen.get(value)[key] = toData(value[key], seen);
  }
  return seen.get(value);
}

const boxOf = (element) => Element.prototype.getBoundingClientRect.call(element);
const nextFrame = () => new Promise(requestAnimationFrame);

function isVisible(element) {
  const { width, height } = boxOf(element);
  return width > 0 && height > 0 && getComputedStyle(element).visibility === 'visible';
}

function isHit(element, { x, y }) {
  const hit = element.getRootNode().elementFromPoint(x, y);
  const target = Element.prototype.closest.call(element, 'button, a') ?? element;
  return Node.prototype.contains.call(target, hit);
}

function announceEdit(control) {
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

const controlOf = (element) => (element.localName === 'label' && element.control) || element;

const agent = {
  /** Tells this document from the one before it. */
  id: Math.random(),
  handles: [],
  isVisible,
  controlOf,

  /** Runs a script for the driver, and answers with its outcome and the messages so far. */
  async run(script) {
    const outcome = {};
    try {
      outcome.value = stringify(toData(await script()));
    } catch (error) {
      outcome.error = `${error}\n${error?.stack ?? ''}`;
    }
    return JSON.stringify({ ...outcome, url: location.href, messages: mailbox.take() });
  },

  find(selector) {
    const selectors = Ivya.create({ browser: 'webkit' });
    return selectors.querySelectorAll(selectors.parseSelector(selector), document);
  },

  /** Where the mouse can press the element, once it is in view, still, and under nothing else. */
  async pointOn(element, { position, force } = {}) {
    for (const block of ['nearest', 'center', 'start', 'end']) {
      if (block === 'nearest') Element.prototype.scrollIntoViewIfNeeded.call(element);
      else Element.prototype.scrollIntoView.call(element, { block, inline: block, behavior: 'instant' });
      const before = JSON.stringify(boxOf(element));
      await nextFrame();
      if (before !== JSON.stringify(boxOf(element)) || !isVisible(element)) return undefined;
      const [{ left, top, right, bottom }] = Element.prototype.getClientRects.call(element);
      const middle = (from, to, limit) => (Math.max(from, 0) + Math.min(to, limit)) / 2;
      const point = position
        ? { x: left + element.clientLeft + position.x, y: top + element.clientTop + position.y }
        : { x: middle(left, right, innerWidth), y: middle(top, bottom, innerHeight) };
      if (force || isHit(element, point)) return point;
    }
  },

  /** Focuses as Playwright does before it types: a field that lacked the focus gets its caret at the start. */
  focusForKeys(element) {
    const hadFocus = element.getRootNode().activeElement === element;
    element.focus();
    if (!hadFocus && element.localName === 'input' && element.selectionStart !== null)
      element.setSelectionRange(0, 0);
  },

  /** Selects the field's text, to be typed over. One with a picker takes the value at once, and gives false. */
  prepareToFill(element, value) {
    const control = controlOf(element);
    control.focus();
    if (SET_WITHOUT_TYPING.includes(control.type)) {
      control.value = value;
      announceEdit(control);
      return false;
    }
    if (control.select) control.select();
    else getSelection().selectAllChildren(control);
    return true;
  },

  /** Each choice is a value or label, or `{ value }`, `{ label }` or `{ index }`. */
  selectOptions(element, choices) {
    const select = controlOf(element);
    const fits = (option, choice) =>
      typeof choice === 'string'
        ? [option.value, option.label].includes(choice)
        : Object.entries(choice).every(([key, value]) => option[key] === value);
    const chosen = choices.map((choice) => [...select.options].find((option) => fits(option, choice)));
    if (chosen.includes(undefined)) throw new Error(`No such option: ${JSON.stringify(choices)}`);
    select.selectedIndex = -1;
    for (const option of chosen) option.selected = true;
    announceEdit(select);
    return chosen.map(({ value }) => value);
  },
};

Object.defineProperty(window, 'specAgent', { value: agent });
