/** Runs in a page that has never seen the app: starts it, uses it, and tells what it showed after each step. */
import { find, forceLayout, type Timing, timeScript } from '../timing.js';
import { SECTIONS } from './page.js';

export interface Step extends Timing {
  shown: string;
}

/** Lit takes several for each level of components. */
const MICROTASK_TURNS = 64;

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** A control counts by what it shows, since libraries differ in whether they also write its default. */
const DEFAULTS = /^(value|checked|selected)$/;

/** The tree without comments, and with a `div` for each custom element. */
function outlineOf(node: Node): unknown {
  if (!(node instanceof Element)) return node.textContent;
  const { localName, attributes, childNodes, value, checked } = node as HTMLInputElement;
  const written = [...attributes].filter(({ name }) => !DEFAULTS.test(name));
  const children = [...childNodes].filter((child) => !(child instanceof Comment) && child.nodeValue !== '');
  return [
    localName.includes('-') ? 'div' : localName,
    written.map((attribute) => `${attribute.name}=${attribute.value}`).sort(),
    value,
    checked,
    localName === 'textarea' ? [] : children.map(outlineOf),
  ];
}

async function timeStep(act: () => void): Promise<Step> {
  await nextFrame();
  const start = performance.now();
  const script = await timeScript(act, MICROTASK_TURNS);
  forceLayout();
  return { script, total: performance.now() - start, shown: JSON.stringify(outlineOf(find('main'))) };
}

/** `code` is a classic script, so that compiling and running it falls within the first timing. */
export async function sample(code: string): Promise<Step[]> {
  const script = Object.assign(document.createElement('script'), { text: code });
  const started = await timeStep(() => document.head.append(script));

  const field = find('input') as HTMLInputElement;
  field.focus();
  field.setRangeText('m', field.value.length, field.value.length, 'end');
  const { value } = field;
  const typed = await timeStep(() =>
    field.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText', data: 'm' })),
  );
  if (find('output').textContent !== value) throw new Error('The keystroke did not reach the state.');

  const button = find(`#${SECTIONS[1]}`);
  button.focus();
  const switched = await timeStep(() => button.click());
  if (field.isConnected || button.className !== 'current') throw new Error('The section did not change.');
  return [started, typed, switched];
}
