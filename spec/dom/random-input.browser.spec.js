/**
 * Two copies of one form: plain HTML, and a view that binds each control and renders on whatever its ancestors
 * hear. Both get the same real input, and must end alike. SEED and RUNS try others.
 */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { engine, openPage } from '../support/browser.js';

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? (engine === 'chromium' ? 12 : 6));

const OPTIONS = '<option>a</option><option>b</option><option>c</option>';
const PLAIN = `
  <label class="label">Box <input class="box" type="checkbox"></label>
  <input class="radio-a" type="radio" name="side" value="a" checked><input class="radio-b" type="radio" name="side" value="b">
  <select class="menu">${OPTIONS}</select>
  <select class="list" multiple size="3">${OPTIONS}</select>
  <input class="slider" type="range" value="50">
  <input class="text"><textarea class="area"></textarea><input class="number" type="number">
  <div class="editor" contenteditable="true"></div>`;

/** Runs in the page. */
function showForms({ plain, ears, commitsOn, isEager }) {
  const { builder, Container, flush } = window.viewright;
  const options = (chosen) =>
    [...'abc'].map((content) => ({ tagName: 'option', content, selected: chosen?.includes(content) }));
  class Form extends Container {
    state = {
      heard: 0,
      box: false,
      side: 'a',
      menu: 'a',
      list: [],
      slider: 50,
      text: '',
      area: '',
      number: NaN,
      editor: '',
    };
    render() {
      const { state } = this;
      const bound = (name, read, event = commitsOn) => ({
        className: name,
        [`on${event}`]: ({ target }) => this.update(() => ({ ...this.state, [name]: read(target) })),
      });
      const value = (control) => control.value;
      const input = (type, more) => ({ tagName: 'input', type, ...more });
      const controls = [
        {
          tagName: 'label',
          className: 'label',
          childViews: [
            'Box ',
            input('checkbox', { checked: state.box, ...bound('box', (box) => box.checked) }),
          ],
        },
        [...'ab'].map((side) =>
          input('radio', {
            name: 'side',
            value: side,
            checked: state.side === side,
            ...bound('side', value),
            className: `radio-${side}`,
          }),
        ),
        {
          tagName: 'select',
          ...bound('menu', value),
          ...(isEager ? { childViews: options([state.menu]) } : { value: state.menu, childViews: options() }),
        },
        {
          tagName: 'select',
          multiple: true,
          size: 3,
          value: state.list,
          childViews: options(),
          ...bound('list', (list) => [...list.selectedOptions].map(value)),
        },
        input('range', { value: state.slider, ...bound('slider', (slider) => slider.valueAsNumber) }),
        input('text', { value: state.text, ...bound('text', value, 'input') }),
        { tagName: 'textarea', value: state.area, ...bound('area', value, 'input') },
        input('number', { value: state.number, ...bound('number', (field) => field.valueAsNumber, 'input') }),
        {
          contenteditable: true,
          content: state.editor,
          ...bound('editor', (editor) => editor.textContent, 'input'),
        },
      ];
      const listeners = Object.fromEntries(ears.map((ear) => [`on${ear}`, 'hear']));
      this.setLayout({
        tagName: 'form',
        id: 'bound',
        'data-heard': state.heard,
        ...listeners,
        childViews: controls,
      });
    }
    hear() {
      this.update((state) => void state.heard++);
      if (isEager) flush();
    }
  }
  window.form?.destroy();
  document.body.innerHTML = `<form id="plain">${plain}</form>`;
  window.form = builder.build({ view: Form }).placeIn(document.body);
}

/** Runs in the page. */
async function outcomes() {
  await new Promise((resolve) => setTimeout(resolve));
  const read = (id) => {
    const field = (name) => document.querySelector(`#${id} .${name}`);
    return {
      box: field('box').checked,
      side: document.querySelector(`#${id} [name=side]:checked`)?.value,
      menu: field('menu').value,
      list: [...field('list').selectedOptions].map(({ value }) => value),
      slider: field('slider').valueAsNumber,
      text: field('text').value,
      area: field('area').value,
      number: `${field('number').valueAsNumber}`,
      editor: field('editor').textContent,
    };
  };
  const { heard, number, ...state } = window.form.state;
  return { plain: read('plain'), shown: read('bound'), stored: { ...state, number: `${number}` } };
}

const keysFor = (target, ...keys) =>
  fc.record({
    target: fc.constant(target),
    keys: fc.array(fc.constantFrom(...keys), { minLength: 1, maxLength: 3 }),
  });
const fraction = fc.constantFrom(0.15, 0.5, 0.85);
const actions = fc.oneof(
  fc.record({ click: fc.constantFrom('box', 'label', 'radio-a', 'radio-b') }),
  fc.record({ drag: fc.constantFrom('slider', 'list'), from: fraction, to: fraction }),
  keysFor('box', 'Space'),
  keysFor('radio-a', 'ArrowRight'),
  keysFor('menu', 'ArrowDown', 'ArrowUp'),
  keysFor('slider', 'ArrowLeft', 'ArrowRight', 'Home'),
  ...['text', 'area', 'editor'].map((target) => keysFor(target, 'a', 'b', 'ArrowLeft', 'Backspace')),
  keysFor('number', '-', '1', '0', '.'),
);

const EARS = 'click input change pointerdown mousedown mousemove pointerup mouseup focusin keydown keyup';
const setups = fc.record({
  ears: fc.subarray(
    EARS.split(' ').flatMap((name) => [name, `${name}.capture`]),
    { minLength: 4 },
  ),
  commitsOn: fc.constantFrom('input', 'change'),
  isEager: fc.boolean(),
});

async function perform(page, form, { click, drag, from, to, target, keys }) {
  const selector = `#${form} .${click ?? drag ?? target}`;
  if (keys) {
    await page.focus(selector);
    for (const key of ['text', 'area', 'number', 'editor'].includes(target) ? ['End', ...keys] : keys)
      await page.keyboard.press(key);
    return;
  }
  const { x, y, width, height } = await page.evaluate(
    (each) => document.querySelector(each).getBoundingClientRect().toJSON(),
    selector,
  );
  const at = (part) =>
    drag === 'slider'
      ? [Math.round(x) + Math.round(width * part), y + height / 2]
      : [x + 6, y + height * part];
  if (click) return page.mouse.click(...at(0.5));
  await page.mouse.move(...at(from));
  await page.mouse.down();
  await page.mouse.move(...at(to), { steps: 2 });
  await page.mouse.up();
}

it('ends as plain HTML does, under ancestors whose listeners cause renders', {
  timeout: 600_000,
}, async () => {
  const page = await openPage();
  // The same control starts at the same whole pixel in both forms.
  await page.evaluate(() =>
    document.head.insertAdjacentHTML(
      'beforeend',
      '<style>form { display: grid; grid: auto / repeat(3, 200px); place-items: start } .editor { width: 99px; height: 30px }</style>',
    ),
  );
  const play = async (setup, steps) => {
    await page.evaluate(showForms, { plain: PLAIN, ...setup });
    for (const form of ['plain', 'bound']) for (const step of steps) await perform(page, form, step);
    const { plain, shown, stored } = await page.evaluate(outcomes);
    expect({ shown, stored }).toEqual({ shown: plain, stored: plain });
  };
  const histories = fc.array(actions, { minLength: 4, maxLength: 6 });
  await fc.assert(fc.asyncProperty(setups, histories, play), { seed, numRuns, endOnFailure: true });
});
