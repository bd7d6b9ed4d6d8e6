import { setTimeout as pause } from 'node:timers/promises';
import { needs } from '../limits.js';

/** WebDriver's codes for the keys that have no character. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  ControlOrMeta: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};
const NAMES = { '\n': 'Enter', ' ': 'Space' };
const BUTTONS = { left: 0, middle: 1, right: 2 };

function codeOf(key) {
  const code = KEYS[NAMES[key] ?? key] ?? key;
  if ([...code].length > 1) throw new Error(`Unknown key "${key}". Add it to ${import.meta.url}.`);
  return code;
}

/** `perform` sends the actions of one input source. */
export function createKeyboard(page, perform) {
  const send = (type, key) =>
    perform({ type: 'key', id: 'keyboard', actions: [{ type, value: codeOf(key) }] });
  const keyboard = {
    down: (key) => send('keyDown', key),
    up: (key) => send('keyUp', key),

    async press(chord) {
      const keys = chord.split(/(?<=.)\+/);
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.reverse()) await keyboard.up(key);
    },

    async type(text, { delay = 0 } = {}) {
      for (const character of text) {
        await (/[\n -~]/.test(character) ? keyboard.press(character) : keyboard.insertText(character));
        if (delay) await pause(delay);
      }
    },

    async insertText(text) {
      await page.evaluate((inserted) => document.execCommand('insertText', false, inserted), text);
    },
  };
  return keyboard;
}

export function createMouse(perform) {
  let at = { x: 0, y: 0 };
  const send = (...actions) =>
    perform({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions });
  const button = (type, { button = 'left' } = {}) => ({ type, button: BUTTONS[button] });
  const mouse = {
    async move(x, y, { steps = 1 } = {}) {
      const from = at;
      at = { x, y };
      for (let step = 1; step <= steps; step++) {
        const along = (axis) => Math.floor(from[axis] + ((at[axis] - from[axis]) * step) / steps);
        await send({ type: 'pointerMove', duration: 0, x: along('x'), y: along('y') });
      }
    },

    down: (options) => send(button('pointerDown', options)),
    up: (options) => send(button('pointerUp', options)),

    async click(x, y, { clickCount = 1, ...options } = {}) {
      await mouse.move(x, y);
      const click = [button('pointerDown', options), button('pointerUp', options)];
      await send(...Array.from({ length: clickCount }, () => click).flat());
    },

    dblclick: (x, y, options) => mouse.click(x, y, { ...options, clickCount: 2 }),
    wheel: async () => needs('wheel'),
  };
  return mouse;
}
