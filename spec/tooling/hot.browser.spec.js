import { describe, expect, it } from 'vitest';
import { takeErrors } from '../support/browser.js';
import { hotPages, PAGE } from './hot-pages.js';

const open = hotPages();

const FORM = `import { Container } from 'viewright';
export class Form extends Container {
  static defaults = { unit: 'kg' };
  state = { count: 0 };
  label: string = 'one';
  shout = (text: string) => text + '!';
  render() {
    this.setLayout([
      { tagName: 'p', content: this.shout(this.label) + this.state.count + this.props.unit },
      { tagName: 'button', content: 'Add', onclick: 'add' },
      { tagName: 'input' },
    ]);
  }
  add() { this.update((state) => { state.count += 1; }); }
  static { globalThis.NewForm = Form; }
}`;

const APP = `import { Container } from 'viewright';
import { Form } from './form';
globalThis.OldForm ??= Form;
export class App extends Container {
  state = { problem: '' };
  onError(error) { this.update(() => ({ problem: error.message })); }
  render() {
    this.setLayout(this.state.problem || [{ tagName: 'h1', content: 'Shop' }, { view: Form, ref: 'form' }]);
  }
}`;

const shop = { 'app.ts': APP, 'form.ts': FORM };

describe.each([{ optimize: false }, { optimize: true }])('with %o', (options) => {
  it('takes one edit after another, and keeps state, focus and typing', async () => {
    const { page, edit, shows, startTyping } = await open(shop, { options });
    await page.click('button');
    const isStillTyping = await startTyping();
    await edit('form.ts', [`'one'`, `'two'`]);
    await shows('p', 'two!1kg');
    await edit('form.ts', [`+ '!'`, `+ '?'`], [`'kg'`, `'lb'`]);
    await shows('p', 'two?1lb');
    await edit(
      'form.ts',
      ['count: 0 };', 'count: 0, step: 10 }; gap = "-";'],
      ['+ this.state.count', '+ this.state.step + this.gap + this.state.count'],
    );
    await shows('p', 'two?10-1lb');
    await edit('app.ts', ['Shop', 'Market']);
    await shows('h1', 'Market');
    await edit(
      'form.ts',
      [`'add'`, `'more'`],
      ['add()', 'more()'],
      ['+= 1', '+= state.step'],
      ['Add', 'More'],
    );
    await shows('button', 'More');
    await isStillTyping();
    await page.click('button');
    await shows('p', 'two?10-11lb');

    const facts = await page.evaluate(() => {
      const { form } = app.refs;
      const made = new OldForm();
      return [
        NewForm === OldForm,
        form instanceof NewForm,
        form.constructor === NewForm,
        NewForm.name,
        Object.hasOwn(NewForm.prototype, 'add'),
        made.getContent(),
        Object.keys(made),
      ];
    });
    expect(facts).toEqual([
      true,
      true,
      true,
      'Form',
      false,
      'two?10-0lbMore',
      ['props', 'render', 'state', 'gap', 'label', 'shout'],
    ]);
  });

  it('updates single-file views, and templates used as layouts, includes and tags', async () => {
    const { page, edit, shows, startTyping, overlay } = await open(
      {
        'app.ts': `import { Container } from 'viewright'; import page from './page.marko';
          export class App extends Container { render() { this.setLayout(page.layout({})); } }`,
        'page.marko': '<h1>page</h1><include template="./part.html"/><x-note/><x-count/>',
        'part.html': '<h2>part</h2>',
        'marko-taglib.json': '{ "tags-dir": "./tags" }',
        'tags/x-note/template.marko': '<h3>note</h3>',
        'tags/x-count/template.marko': `class {
  state = { count: 0 };
  add() { this.update((state) => { state.count += 1; }); }
}
<p>one \${state.count}</p><button on-click("add")>Add</button><input>`,
      },
      { options },
    );
    const view = 'tags/x-count/template.marko';
    await page.click('button');
    const isStillTyping = await startTyping();
    await edit(view, ['<p>', '<if><p>']);
    await expect.poll(overlay).toContain('template.marko');
    await edit(view, ['<if><p>one', '<p>two'], ['+= 1', '+= 5']);
    await shows('p', 'two 1');
    expect(await overlay()).toBe('');
    await edit('page.marko', ['page', 'PAGE']);
    await shows('h1', 'PAGE');
    await edit('part.html', ['<h2>', '<if><h2>']);
    await expect.poll(overlay).toContain('part.html');
    await edit('part.html', ['<if><h2>part', '<h2>PART']);
    await shows('h2', 'PART');
    await edit('tags/x-note/template.marko', ['note', 'NOTE']);
    await shows('h3', 'NOTE');
    await isStillTyping();
    await page.click('button');
    await shows('p', 'two 6');
    await takeErrors(page);
  });
});

it('updates subclasses in other modules, default exports, createClass and named views', async () => {
  const { edit, shows, startTyping } = await open({
    'base.ts': `import { Container } from 'viewright';
      export default abstract class Base<T = string> extends Container {
        abstract kind(): T;
        mark = 'base';
        word() { return 'one'; }
        render() { this.setLayout({ tagName: 'p', content: this.word() + this.mark }); }
      }`,
    'sub.js': `import Base from './base'
      export default class extends Base {
        mark = '.'
        inner = () => super.word()
        word() { return super.word() + '+' + this.inner() }
      }`,
    'made.js': `import { createClass } from 'viewright';
      export default createClass({ name: 'Made', members: { state: { a: 1 },
        render() { this.setLayout([{ tagName: 'b', content: 'old' + Object.values(this.state) }, { tagName: 'input' }]); } } });`,
    'app.ts': `import { Container } from 'viewright'; import Sub from './sub'; import './made';
      const First = class extends Container { render() { this.setLayout({ tagName: 'i', content: 'first' }); } };
      class Second extends Container { render() { this.setLayout({ tagName: 'i', content: 'second' }); } }
      export class App extends Container {
        static views = { Part: First };
        render() { this.setLayout([{ view: Sub }, { view: 'Made' }, { view: 'Part' }]); }
      }`,
  });
  const isStillTyping = await startTyping();
  await edit('base.ts', ['one', 'two'], [`'base'`, `'hidden'`]);
  await shows('p', 'two+two.');
  await edit('sub.js', [`'+'`, `'&'`]);
  await shows('p', 'two&two.');
  await edit('made.js', ['old', 'new'], ['a: 1', 'a: 9, b: 2']);
  await shows('b', 'new1,2');
  await edit('app.ts', [`'first'`, `'FIRST'`]);
  await shows('i', 'FIRST');
  await edit('app.ts', ['Part: First', 'Part: Second']);
  await shows('i', 'second');
  await isStillTyping();
});

it('takes new events, bound methods and a new onSetup', async () => {
  const { page, edit, shows } = await open({
    'app.ts': `import { Container } from 'viewright';
      window.log = [];
      class Child extends Container {
        static events = ['picked'];
        constructor(props) { super(props); this.key = this.key.bind(this); }
        onSetup() { log.push('setup 1'); addEventListener('keyup', this.key); }
        onTeardown() { log.push('teardown 1'); removeEventListener('keyup', this.key); }
        key() { this.invoke('picked', 'a'); }
      }
      export class App extends Container {
        state = { heard: '' };
        hear(text) { this.update((state) => { state.heard += text; }); }
        render() { this.setLayout([{ view: Child, onpicked: 'hear' }, { tagName: 'p', content: '1' + this.state.heard }]); }
      }`,
  });
  await shows('p', '1');
  await page.keyboard.press('x');
  await edit(
    'app.ts',
    [`['picked']`, `['select']`],
    [`'picked', 'a'`, `'select', 'b'`],
    ['onpicked', 'onselect'],
    [`'1'`, `'2'`],
  );
  await shows('p', '2a');
  await page.keyboard.press('x');
  await edit('app.ts', ['setup 1', 'setup 2'], ['teardown 1', 'teardown 2'], [`'2' +`, `'3' +`]);
  await shows('p', '3ab');
  await page.keyboard.press('x');
  await shows('p', '3abb');
  expect(await page.evaluate(() => log)).toEqual(['setup 1', 'teardown 1', 'setup 2']);
});

it('keeps the Store and variables beside a view, and passes on an export that changes', async () => {
  const { page, edit, shows, says, startTyping, loads } = await open({
    'cart.ts': `import { Container, Store } from 'viewright';
      export const LIMIT = 3;
      export const store = new Store({ items: 0 });
      let clicks = 0;
      const frame = (text: string) => '(' + text + ')'
      export function tally() { return ++clicks; }
      export class Cart extends Container {
        render() { this.setLayout({ tagName: 'button', onclick: 'add', content: frame('a' + store.watch(this, (s) => s.items) + clicks) }); }
        add() { tally(); store.update((state) => { state.items++; }); }
      }`,
    'app.ts': `import { Container } from 'viewright'; import { Cart, LIMIT, store } from './cart';
      export class App extends Container {
        render() { this.setLayout([{ view: Cart }, { tagName: 'p', content: store.watch(this, (s) => s.items) + '/' + LIMIT }, { tagName: 'input' }]); }
      }`,
  });
  await page.click('button');
  await edit('cart.ts', [`'a'`, `'b'`]);
  await shows('button', '(b11)');
  await page.click('button');
  await shows('p', '2/3');
  const isStillTyping = await startTyping();
  await edit('cart.ts', ['LIMIT = 3', 'LIMIT = 4'], [`'('`, `'['`]);
  await shows('p', '2/4');
  await shows('button', '[b22)');
  await isStillTyping();
  await edit('cart.ts', ['items: 0', 'items: 7']);
  await shows('p', '7/4');
  await says('Reloaded the page for cart.ts: "store" would have to run a second time.');
  expect(await loads()).toBe(2);
});

it('mounts once from an entry module that defines its view, and reloads when the mounting changes', async () => {
  const { edit, shows, says, startTyping } = await open({
    'main.ts': `${FORM}\nconst form = new Form();\nform.placeIn(document.body);`,
  });
  const isStillTyping = await startTyping();
  await edit('main.ts', [`'one'`, `'two'`]);
  await shows('p', 'two!0kg');
  await isStillTyping();
  await edit('main.ts', ['form.placeIn', `form.setProps({ unit: 'g' }).placeIn`]);
  await shows('p', 'two!0g');
  await says('Reloaded the page for main.ts: a statement at its top level has changed');
});

it('remakes just the views that cannot take an edit, and says why', async () => {
  const { page, edit, shows, says, startTyping, loads } = await open({
    'row.ts': `import { Container, View } from 'viewright';
      export class Row extends Container {
        static tagName = 'p';
        word = 'plain';
        state = { end: '' };
        onSetup() { (window.rows ??= []).push(this); }
        render() { this.setLayout(this.word + this.state.end); }
      }`,
    'app.ts': `import { Container } from 'viewright'; import { Row } from './row';
      export class App extends Container {
        render() { this.setLayout([{ tagName: 'main', childViews: [{ view: Row }, { view: Container, childViews: { view: Row, key: 1 } }] }, { tagName: 'input' }]); }
      }`,
  });
  const isStillTyping = await startTyping();
  await page.evaluate(() =>
    rows[1].update((state) => {
      state.end = '!';
    }),
  );
  await edit('row.ts', [`'p'`, `'h4'`]);
  await shows('h4', 'plain|plain!');
  await edit('row.ts', [' + this.state.end', '']);
  await shows('h4', 'plain|plain');
  await says('Remade each Row, as its tagName has changed.');
  await edit('row.ts', ['render()', `constructor(props) { super(props); this.word = 'made'; } render()`]);
  await shows('h4', 'made|made');
  await says('as its constructor has changed');
  await edit(
    'row.ts',
    ['extends Container', 'extends View'],
    ['(this.word)', `('slot' in this ? 'box' : 'view')`],
  );
  await shows('h4', 'view|view');
  await says('as its base class has changed');
  await edit(
    'row.ts',
    ['render()', `#word = 'own'; onDestroy() { window.last = this.#word; } render()`],
    [`'view'`, 'this.#word'],
  );
  await shows('h4', 'own|own');
  await edit('row.ts', [`'own'`, `'next'`]);
  await shows('main', 'nextnext');
  await says('as it has private members');
  expect(await page.evaluate(() => window.last)).toBe('own');
  await isStillTyping();

  await edit('app.ts', ['render()', '#secret; render()']);
  await says('Reloaded the page for app.ts: App has to be made again, as it has private members');
  expect(await loads()).toBe(2);
});

it('shows each kind of error, and recovers with the next good edit', async () => {
  const { page, edit, shows, overlay, startTyping } = await open(shop);
  await page.click('button');
  const isStillTyping = await startTyping();
  const faults = [
    ['render() {', 'render() {{', 'form.ts'],
    ['export class', 'throw new Error("too soon"); export class', 'too soon'],
    ['Form; }\n}', 'Form; }\n}\nmissing();', 'missing is not defined'],
    ['render() {', 'render() { throw new Error("bad render");', 'bad render'],
    [`'add'`, `'ad'`, 'has no method "ad"'],
  ];
  let label = 'one';
  for (const [good, bad, message] of faults) {
    await edit('form.ts', [good, bad]);
    await expect.poll(overlay).toContain(message);
    await edit('form.ts', [bad, good], [`'${label}'`, `'${label}+'`]);
    label += '+';
    await shows('p', `${label}!1kg`);
    expect(await overlay()).toBe('');
  }
  await isStillTyping();
  await takeErrors(page);
});

it.each([
  ['its render', 'app.ts', 'render() {', 'render() { missing();'],
  ['its module', 'form.ts', 'export class', 'missing(); export class'],
  ['a module that it imports', 'unit.ts', 'export', 'missing(); export'],
])('starts an app again whose first load failed in %s', async (_, file, good, bad) => {
  const files = { ...shop, 'form.ts': `import './unit'; ${FORM}`, 'unit.ts': 'export {};' };
  const { page, edit, shows } = await open({ ...files, [file]: files[file].replace(good, bad) });
  await expect.poll(() => takeErrors(page)).toEqual(['missing is not defined']);
  await edit(file, [bad, good]);
  await shows('p', 'one!0kg');
});

it('keeps the meaning of whatever else a module holds', async () => {
  const { page, edit, shows, startTyping } = await open({
    'types.ts': 'export interface Shape { sides: number }',
    'app.ts': `\uFEFFimport { Container } from 'viewright'\r
      import * as library from 'viewright'
      import { Shape } from './types'
      enum Size { Small, Large }
      const enum Fixed { One = 1 }
      declare const outside: number
      const { sides, list: [head] } = { sides: 3, list: ['h'] } as Shape & { list: string[] }
      let late!: string, named = () => {} /* and */, other = function () {}
      const waited = await Promise.resolve('w')
      const loud = <T extends new () => object>(Base: T) => class extends Base { loud() { return '!' } }
      function twice(a: string): string
      function twice(a: string) { return a + a }
      export interface App { extra?: Shape }
      export namespace App { export type Props = {} }
      class Counted extends library.View { static #count = 5; static count = () => Counted.#count }
      class Tree extends Container { static views = { Self: this }; static made = 0; constructor(props, private depth = 2) { super(props); Tree.made++ }
        render() { this.setLayout(this.props.leaf ? 'leaf' + this.depth : { view: 'Self', leaf: true }) } }
      export class App extends loud(Container) {
        declare refs: {}
        'odd name'? = 'o'
        readonly shape: Shape = { sides }
        render() {
          const parts = ['one', Size.Large, Fixed.One, this.shape.sides, head, named.name, other.name, waited, this.loud(), twice('t'), this['odd name'], Counted.count()]
          this.setLayout([{ tagName: 'p', content: parts.join() }, { view: Tree, tagName: 'h5' }, { tagName: 'input' }])
          window.made = () => Tree.made
        }
      }
      export default { Size }`,
  });
  await shows('p', 'one,1,1,3,h,named,other,w,!,tt,o,5');
  const isStillTyping = await startTyping();
  await edit('app.ts', [`'one'`, `'two'`], [`'leaf' +`, `'twig' +`]);
  await shows('p', 'two,1,1,3,h,named,other,w,!,tt,o,5');
  await shows('h5', 'twig2');
  await isStillTyping();
  expect(await page.evaluate(() => made())).toBe(2);
});

it('recovers from an error in views that import each other', async () => {
  const { page, edit, shows, overlay, startTyping } = await open({
    ...shop,
    'form.ts': `import { App } from './app';\n${FORM.replace('add() {', 'add() { if (this.owner instanceof App)')}`,
  });
  await page.click('button');
  const isStillTyping = await startTyping();
  await edit('form.ts', ['render() {', 'render() {{']);
  await expect.poll(overlay).toContain('form.ts');
  await edit('form.ts', ['render() {{', 'render() {'], [`'one'`, `'two'`]);
  await shows('p', 'two!1kg');
  await edit('app.ts', ['Shop', 'Market']);
  await shows('h1', 'Market');
  await isStillTyping();
  await page.click('button');
  await shows('p', 'two!2kg');
  await takeErrors(page);
});

it('updates a lazy route', async () => {
  const { edit, shows, startTyping } = await open({
    'form.ts': `${FORM}\nexport default Form;`,
    'app.ts': `import { Container, Router } from 'viewright';
      export const routes = { '/': async () => ({ view: (await import('./form')).default }) };
      export class App extends Container {
        render() { this.setLayout([{ tagName: 'h1', content: 'Shop' }, { view: Router, routes }]); }
      }`,
  });
  const isStillTyping = await startTyping();
  await edit('form.ts', [`'one'`, `'two'`]);
  await shows('p', 'two!0kg');
  await edit('app.ts', ['Shop', 'Market']);
  await shows('h1', 'Market');
  await isStillTyping();
});

it('remakes a page of a Router that has no owner', async () => {
  const { edit, shows, loads } = await open({
    'form.ts': FORM.replace('render()', '#own; render()'),
    'main.ts': `import { builder, Router } from 'viewright';
      const routes = { '/': async () => ({ view: (await import('./form')).Form }) };
      builder.build([{ view: Router, routes }]).placeIn(document.body);`,
  });
  await shows('p', 'one!0kg');
  await edit('form.ts', [`'one'`, `'two'`]);
  await shows('p', 'two!0kg');
  expect(await loads()).toBe(1);
});

it('updates a hydrated page, and what the server sends next', async () => {
  const rendering = {
    name: 'rendering',
    async transformIndexHtml(html, { server }) {
      return html.replace('<!--app-->', await (await server.ssrLoadModule('/server.ts')).render());
    },
  };
  const { page, edit, shows, startTyping } = await open(
    {
      ...shop,
      'index.html': PAGE.replace('<!--app-->', '<main><!--app--></main>'),
      'server.ts': `import { renderToString } from 'viewright/server'; import { App } from './app';
        export const render = () => renderToString({ view: App }, { hydratable: true });`,
      'main.ts': `import { hydrate } from 'viewright/hydrate'; import { App } from './app';
        hydrate({ view: App }, document.querySelector('main'));`,
    },
    { options: { optimize: true }, plugins: [rendering] },
  );
  await page.click('button');
  const isStillTyping = await startTyping();
  await edit('form.ts', [`'one'`, `'two'`]);
  await shows('p', 'two!1kg');
  await isStillTyping();
  expect(await (await fetch(page.url())).text()).toContain('two!0kg');
});

it('leaves other classes as they are, in a worker too', async () => {
  const { page } = await open({
    'shapes.ts': `class Shape { sides = 0; }
      export class Square extends Shape { sides = 4; static unit = new this(); }`,
    'worker.ts': `import { Square } from './shapes'; postMessage([Square.name, Square.unit.sides]);`,
    'main.ts': `new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }).onmessage = ({ data }) => { window.got = data; };`,
  });
  await expect.poll(() => page.evaluate(() => window.got)).toEqual(['Square', 4]);
});

it('reloads the page with hot: false', async () => {
  const { edit, shows, loads } = await open(shop, { options: { hot: false } });
  await edit('form.ts', [`'one'`, `'two'`]);
  await shows('p', 'two!0kg');
  expect(await loads()).toBe(2);
});
