/** Every error that the core raises. Development's wording is exact; production's only has to name names. */
import { Await, Builder, builder, Container, createClass, flush } from 'viewright';
import { hydrate } from 'viewright/hydrate';
import { renderToString } from 'viewright/server';
import { describe, expect, it } from 'vitest';
import {
  captureWarnings,
  click,
  component,
  define,
  el,
  find,
  mount,
  reported,
  scratch,
} from '../support/dom.js';

const Row = define('Row', { statics: { events: ['removed'] } });

/** Mounts App > TodoList, and returns the TodoList. */
function todoList(layout, members) {
  const TodoList = component('TodoList', () => layout, {
    statics: { events: ['changed'], views: { Row } },
    state: { count: 0 },
    forget() {},
    ...members,
  });
  return mount({ view: component('App', () => ({ view: TodoList, ref: 'list' })) }).refs.list;
}

/** The message of the one error that `action` throws or reports. */
function messageOf(action) {
  const errors = reported();
  try {
    action();
    flush();
  } catch (error) {
    errors.push(error);
  }
  errors.push(...reported());
  expect(errors).toHaveLength(1);
  return errors[0].message;
}

function expectFault(message, { owner = 'TodoList', key, problem, advice, chain = '\n  in App > TodoList' }) {
  if (__DEV__) return expect(message).toBe(`${owner} ${problem}.${advice ? ` ${advice}` : ''}${chain}`);
  expect(message).toContain(owner);
  if (key) expect(message).toContain(key);
  expect(message).not.toMatch(/\n| > |Did you mean/);
  if (advice) expect(message).not.toContain(advice);
}

const meant = (name) => `Did you mean "${name}"?`;
const nested = (depth) => (depth ? { childViews: nested(depth - 1) } : 'end');
const circular = {};
circular.childViews = circular;

// Each row: the layout, the key that production names too, the problem, and the advice.
const layouts = [
  [{ view: Row, onremoved: 'forgt' }, 'forgt', 'has no method "forgt" for onremoved on Row', meant('forget')],
  [
    { view: Row, onremoved: ['fogret', 1] },
    'fogret',
    'has no method "fogret" for onremoved on Row',
    meant('forget'),
  ],
  [
    { view: Row, onremoved: 'FORGET' },
    'FORGET',
    'has no method "FORGET" for onremoved on Row',
    meant('forget'),
  ],
  [{ view: Row, onremoved: 'vanquish' }, 'vanquish', 'has no method "vanquish" for onremoved on Row'],
  [{ view: Row, onremoved: 5 }, 'removed', 'needs a method name or a function for onremoved on Row'],
  [
    { view: Row, onremovd: 'forget' },
    'removd',
    'listens for "onremovd", but Row declares no event "removd"',
    meant('onremoved'),
  ],
  [
    { view: Row, onClick: 'forget' },
    'Click',
    'listens for "onClick", but Row declares no event "Click"',
    meant('onclick'),
  ],
  [
    { view: Row, onboarding: 'forget' },
    'boarding',
    'listens for "onboarding", but Row declares no event "boarding"',
    'If it is a prop, pass it as props: { onboarding }.',
  ],
  [
    { view: Row, 'onremoved.prevent': 'forget' },
    'removed',
    'has a DOM modifier on the view event onremoved of Row',
  ],
  [JSON.parse('{ "view": "Row", "__proto__": 1 }'), '__proto__', 'cannot use "__proto__" on Row'],
  [{ view: 'Rwo' }, 'Rwo', 'has no view named "Rwo"', meant('Row')],
  [
    { view: 'Calendar' },
    'Calendar',
    'has no view named "Calendar"',
    'List it in "static views", or pass it to builder.register.',
  ],
  [{ view: undefined }, 'view', 'has a "view" that is not a View class or a name', 'Is its import right?'],
  [
    { view: new Row() },
    'view',
    'has a "view" that is not a View class or a name',
    'A View instance goes into childViews as it is.',
  ],
  [{ ontap: 'forget' }, 'enableGestures()', 'uses ontap before enableGestures() was called'],
  [
    { view: Row, 'onswipe.left': 'forget' },
    'enableGestures()',
    'uses onswipe before enableGestures() was called',
  ],
  [
    { 'onclick.prevnt': 'forget' },
    'prevnt',
    'has an unknown modifier "prevnt" in onclick.prevnt',
    meant('prevent'),
  ],
  [
    { 'onkeydown.entr': 'forget' },
    'entr',
    'has an unknown modifier "entr" in onkeydown.entr',
    meant('enter'),
  ],
  [
    { 'onwheel.passive.prevent': 'forget' },
    'wheel',
    'cannot both prevent and be passive in onwheel.passive.prevent',
  ],
  [{ onClick: 'forget' }, 'onClick', 'cannot use "onClick" on <div>', meant('onclick')],
  [{ class: 'done' }, 'class', 'cannot use "class" on <div>', meant('className')],
  [{ children: [] }, 'children', 'cannot use "children" on <div>', meant('childViews')],
  [
    { innerHTML: 'text' },
    'innerHTML',
    'cannot use "innerHTML" on <div>',
    "Raw HTML needs lit-html's unsafeHTML.",
  ],
  [{ 'a b': 1 }, 'a b', 'cannot use "a b" on <div>', 'It is not a valid attribute name.'],
  [{ props: { innerHTML: 'text' } }, 'innerHTML', 'cannot set "innerHTML"', "Use lit-html's unsafeHTML."],
  [{ content: {} }, 'content', 'gives "content" a value that is not text', meant('childViews')],
  [{ title: {} }, 'title', 'gives "title" a value that is not text', 'DOM properties go in "props".'],
  [
    { style: { color: 'red; top: 0' } },
    'color',
    'has an invalid style "color"',
    'A value cannot end its declaration.',
  ],
  [{ tagName: 'script' }, 'script', 'cannot use "script" as a tagName'],
  [{ tagName: 'a', href: 'javascript:void 0' }, 'href', 'cannot use a javascript: URL for "href"'],
  [
    [{ ref: 'twin' }, { ref: 'twin' }],
    'twin',
    'has a duplicate ref "twin"',
    'Only keyed nodes may share a ref.',
  ],
  [[{ key: 'twin' }, { key: 'twin' }], 'twin', 'has a duplicate key "twin"'],
  [
    { childViews: Row },
    'childViews',
    'cannot show a Function in "childViews"',
    'A view class goes in a node: { view: Class }.',
  ],
  [circular, 'childViews', 'has a layout whose "childViews" contain itself'],
  [nested(500), 'childViews', 'nests "childViews" deeper than 400'],
];

function destroyed(view) {
  view.destroy();
  return view;
}

// The same, with what is done to a TodoList in place of the layout.
const calls = [
  [(list) => list.invoke('chnaged'), 'chnaged', 'declares no event "chnaged"', meant('changed')],
  [(list) => list.fire('vanished'), 'vanished', 'declares no event "vanished"', 'Add it to "static events".'],
  [(list) => list.setHost({ childViews: [] }), 'childViews', 'cannot use "childViews" in setHost'],
  [(list) => list.placeIn(null), 'null', 'cannot be placed in null'],
  [(list) => destroyed(list).placeIn(document.body), undefined, 'cannot be placed: it was destroyed'],
  [(list) => list.add({}), undefined, 'can only add a View', 'Pass it through builder.build.'],
  [(list) => destroyed(list).add(new Row()), undefined, 'cannot add a view: it was destroyed'],
  [(list) => list.add(destroyed(new Row())), 'Row', 'cannot show a destroyed Row'],
  [(list) => list.add(list.parent), 'App', 'cannot show App, which would contain itself'],
  [(list) => list.removeChild(list.refs.row), 'Row', 'cannot remove Row, which its layout shows'],
  [
    (list) => list.update(async () => {}),
    undefined,
    'gave update an async recipe',
    'Await first, and then call update.',
  ],
  [
    (list) => list.update((state) => ({ count: ++state.count })),
    undefined,
    'has a recipe that both changes and returns state',
  ],
  [
    (list) => {
      list.state = { tags: new Set() };
      list.update((state) => void state.tags.add(1));
    },
    undefined,
    'has a Map or Set in its state: call enableMapSet() from immer',
  ],
  [
    (list) => click(find(Object.assign(list, { forget: undefined }), 'a')),
    'forget',
    'has no method "forget" for onclick',
  ],
  [
    (list) => {
      list.onUpdate = () => list.update((state) => void state.count++);
      list.onUpdate();
    },
    undefined,
    'keeps updating, and was stopped after 100 renders',
    'Does its render or onUpdate change state every time?',
  ],
];

describe('a fault in a layout', () => {
  for (const [layout, key, problem, advice] of layouts) {
    it(problem, () =>
      expectFault(
        messageOf(() => todoList(layout)),
        { key, problem, advice },
      ),
    );
  }
});

describe('a fault in a call', () => {
  for (const [action, key, problem, advice] of calls) {
    it(problem, () => {
      const list = todoList([
        { view: Row, ref: 'row' },
        { tagName: 'a', onclick: 'forget' },
      ]);
      expectFault(
        messageOf(() => action(list)),
        { key, problem, advice },
      );
    });
  }
});

describe('a fault outside any view has no chain:', () => {
  it.each([
    [
      'has no method "save" for onclick on <div>',
      () => builder.build({ onclick: 'save' }),
      'The layout',
      'save',
      'Pass its owner to builder.build(layout, owner).',
    ],
    [
      'cannot put "content" or "childViews" in <input>',
      () => builder.build({ tagName: 'input', content: 'text' }),
      'The layout',
      'input',
      undefined,
    ],
    [
      'needs a View class to "extend"',
      () => createClass({ name: 'Odd', extend: Date }),
      'Odd',
      'extend',
      undefined,
    ],
  ])('%s', (problem, action, owner, key, advice) => {
    expectFault(messageOf(action), { owner, key, problem, advice, chain: '' });
  });

  it('registering what is not a View class', () => {
    const message = messageOf(() => new Builder().register({ Odd: Date }));
    if (__DEV__) expect(message).toBe('Cannot register "Odd": it is not a View class.');
    else expect(message).toContain('Odd');
  });
});

describe('a fault on the server', () => {
  const onServer = (layoutOf) => {
    const TodoList = component('TodoList', layoutOf);
    return messageOf(() => renderToString(component('App', () => ({ view: TodoList }))));
  };

  it.each(
    [
      ['has <div> in <p>, which HTML cannot express', '<div>', () => el('p', {}, el('b', {}, el('div')))],
      [
        'has <tr> in <table>, which HTML cannot express',
        '<tr>',
        () => el('table', {}, el('tr')),
        'Put the rows in a <tbody>.',
      ],
      ['has text in <table>, which HTML cannot express', '<table>', () => el('table', {}, 'text')],
      [
        'cannot call getNode() on the server: use the onSetup hook, which runs only in a browser',
        'onSetup',
        (list) => list.getNode(),
      ],
    ].map(([problem, key, layoutOf, advice]) => [problem, { key, advice }, layoutOf]),
  )('%s', (problem, rest, layoutOf) => {
    expectFault(onServer(layoutOf), { problem, ...rest });
  });

  it.each([
    [
      'Await',
      'has to wait for data, which renderToString cannot: use renderToStream',
      'renderToStream',
      () => ({ view: Await, load() {} }),
      '\n  in App > TodoList > Await',
    ],
    ['Row', 'is in a DOM, and cannot be rendered to HTML', 'DOM', () => mount({ view: Row }), '\n  in Row'],
  ])('%s %s', (owner, problem, key, create, chain) => {
    const layout = create();
    expectFault(
      onServer(() => layout),
      { owner, key, problem, chain },
    );
  });
});

it.each([
  [
    '<div data-vw>old</div>',
    'Note differs from the server\'s HTML in <div>, and has been mended. The first difference:\n  expected "new"\n  found    "old"\n  in Note',
  ],
  ['<p data-vw>new</p>', "Note is not the server's <p>, and has replaced it.\n  in Note"],
])('warns on hydrating %s, in development only', (innerHTML, warning) => {
  const warnings = captureWarnings();
  hydrate(
    component('Note', () => 'new'),
    Object.assign(scratch(), { innerHTML }),
  ).destroy();
  expect(warnings).toEqual(__DEV__ ? [warning] : []);
});

describe('the owner chain', () => {
  it('follows owners, and so skips a view that only lends its slot', () => {
    const Broken = component('Broken', () => ({ class: 'done' }));
    expectFault(
      messageOf(() => todoList({ view: Container, childViews: { view: Broken } })),
      {
        owner: 'Broken',
        key: 'class',
        problem: 'cannot use "class" on <div>',
        advice: meant('className'),
        chain: '\n  in App > TodoList > Broken',
      },
    );
  });

  it('is shortened in the middle when views nest without end', () => {
    const Tree = component('Tree', () => ({ view: Tree }));
    expectFault(
      messageOf(() => todoList({ view: Tree })),
      {
        owner: 'Tree',
        problem: 'nests views deeper than 400',
        advice: 'Does a "view" show itself?',
        chain: `\n  in App > TodoList > Tree > Tree > …${' > Tree'.repeat(6)}`,
      },
    );
  });
});

it.each([
  ['class', 'passes "class" to Loose as a prop. Did you mean "className"?'],
  ['onClick', 'listens for "onClick", but Loose declares no event "Click". Did you mean "onclick"?'],
])('warns of %s on a view that declares no events, in development only', (key, text) => {
  const warnings = captureWarnings();
  todoList({ view: define('Loose'), [key]: 'forget' });
  expect(warnings).toEqual(__DEV__ ? [`TodoList ${text}\n  in App > TodoList`] : []);
});
