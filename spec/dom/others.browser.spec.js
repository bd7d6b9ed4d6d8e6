import { describe, expect, it } from 'vitest';
import { logOf, openApp, setState } from '../support/app.js';
import { openPage } from '../support/browser.js';

it('runs a form whose fields have the names of every member of a form', async () => {
  const page = await openPage();
  const outcome = await page.evaluate(() => {
    const { builder, Container, flush } = window.viewright;
    const { getAttribute } = Element.prototype;
    const names = [];
    for (const name in document.createElement('form')) if (!/^(on|aria|[A-Z])/.test(name)) names.push(name);
    const fields = names.map((name) => ({ tagName: 'input', name }));
    const heard = [];
    class Form extends Container {
      static tagName = 'form';
      render() {
        this.setHost({ className: `own-${this.props.n}`, onpointerdown() {} });
        this.setLayout([fields, this.props.n]);
      }
    }
    const form = (key, n) => ({
      key,
      ref: 'form',
      id: key,
      className: `n${n}`,
      style: { top: `${n}px` },
      [n % 2 ? 'onsubmit' : 'onreset']: () => heard.push(key),
      ...(key === 'view'
        ? { view: Form, n }
        : { tagName: 'form', title: n, props: { action: `/${n}` }, childViews: [fields, n] }),
    });
    const app = builder.build({ view: Container }).placeIn(document.body);
    const steps = [
      ['plain', 'view', 'gone'],
      ['view', 'gone', 'plain'],
      ['plain', 'view'],
    ];
    steps.forEach((keys, n) => void app.setLayout(keys.map((key) => form(key, n))));
    const forms = [...document.forms];
    for (const each of forms) EventTarget.prototype.dispatchEvent.call(each, new Event('reset'));
    const [plain, view] = app.findRefs('form');
    plain.setStyle({ left: 0 }).setClassName('direct').setContent('!');
    view
      .add(builder.build('a'))
      .add(builder.build({ tagName: 'form', childViews: fields }))
      .add(builder.build('b'));
    flush();
    const shown = forms.map((each) =>
      ['class', 'style', 'title', 'action'].map((name) => getAttribute.call(each, name)),
    );
    const text = view.getContent();
    view.destroy();
    builder.build({ tagName: 'form', childViews: fields }).placeIn(forms[0]).destroy();
    return { heard, shown, text, left: document.forms.length };
  });
  expect(outcome).toEqual({
    heard: ['plain', 'view'],
    shown: [
      ['direct', 'top: 2px; left: 0px;', '2', '/2'],
      ['own-2 n2', 'top: 2px;', null, null],
    ],
    text: '2ab',
    left: 1,
  });
});

describe('a view in a frame', () => {
  it('listens to that frame’s window and document, also from nodes that come later', async () => {
    const page = await openApp(() => ({
      layout: ({ late }) => [
        { 'onclick.document': ['note', 'document'], 'onkeydown.window': ['note', 'window'] },
        late && { 'onclick.window': ['note', 'late'] },
      ],
    }));
    await page.evaluate(async () => {
      const frame = Object.assign(document.createElement('iframe'), {
        srcdoc: '<body>',
        style: 'position: fixed; inset: 0',
      });
      await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
      window.app.placeIn(frame.contentDocument.body);
    });
    await setState(page, { late: true });
    await page.mouse.click(500, 400);
    await page.keyboard.press('a');
    expect(await logOf(page)).toEqual([]);
    await page.mouse.click(50, 50);
    await page.keyboard.press('a');
    expect(await logOf(page)).toEqual(['document', 'late', 'window']);
  });
});

describe('a style that other code has added to', () => {
  it('keeps both sides’ shorthands that have a var()', async () => {
    const page = await openApp(() => ({
      layout: ({ color = 'red' }) => ({
        id: 'box',
        ref: 'box',
        style: { '--gap': '10px', padding: 'var(--gap)', paddingTop: 0, color },
      }),
    }));
    const computed = () =>
      page.$eval('#box', (box) =>
        ['padding', 'margin', 'color', 'top'].map((name) => getComputedStyle(box)[name]),
      );
    await page.evaluate(() => {
      window.app.refs.box.setStyle({ top: '1px' }).getNode().style.margin = 'var(--gap)';
    });
    expect(await computed()).toEqual(['0px 10px 10px', '10px', 'rgb(255, 0, 0)', '1px']);
    await setState(page, { color: 'blue' });
    expect(await computed()).toEqual(['0px 10px 10px', '10px', 'rgb(0, 0, 255)', '1px']);
  });
});
