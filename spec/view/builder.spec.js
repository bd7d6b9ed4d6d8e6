import { Builder, builder, Container, createClass, flush, View } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import {
  click,
  component,
  define,
  el,
  find,
  markup,
  mount,
  place,
  scratch,
  stage,
  textOf,
} from '../support/dom.js';

const saying = (text) => component('Saying', () => text);

describe('view names', () => {
  it("come from the owner's static views, then from the builder", () => {
    builder.register({ Greeting: saying('global '), Farewell: saying('bye') });
    const layout = [{ view: 'Greeting' }, { view: 'Farewell' }];
    expect(textOf(stage(layout))).toBe('global bye');
    expect(textOf(stage(layout, { statics: { views: { Greeting: saying('local ') } } }))).toBe('local bye');
  });

  it("resolve against the owner inside another view's slot", () => {
    const Panel = define('Panel', { statics: { views: { Label: saying('panel') } } });
    expect(
      textOf(
        stage(
          { view: Panel, childViews: { view: 'Label' } },
          { statics: { views: { Label: saying('owner') } } },
        ),
      ),
    ).toBe('owner');
  });

  it('belong to one Builder, at every depth', () => {
    const own = new Builder();
    own.register({ Outer: component('Outer', () => ({ view: 'Inner' })), Inner: saying('mine') });
    builder.register({ Shared: saying('shared') });
    expect(textOf(place(own.build({ view: 'Outer' })))).toBe('mine');
    expect(() => builder.build({ view: 'Outer' })).toThrow(/"Outer"/);
    expect(() => own.build({ view: 'Shared' })).toThrow(/"Shared"/);
    expect(builder).toBeInstanceOf(Builder);
  });
});

describe('the root view', () => {
  it('is the view that the layout names, with its props and owner', () => {
    const [Card, owner] = [define('Card'), { opened: vi.fn() }];
    const card = mount({ view: Card, size: 2, onopened: 'opened' }, owner);
    card.invoke('opened');
    expect(card).toBeInstanceOf(Card);
    expect(card.props).toEqual({ size: 2 });
    expect(card.owner).toBe(owner);
    expect(card.parent).toBeFalsy();
    expect(owner.opened).toHaveBeenCalledOnce();
  });

  it('is appended by placeIn, which leaves the container as it was', () => {
    const container = scratch();
    container.append('before');
    const view = builder.build(el('p'));
    expect(place(view, container)).toBe(view);
    expect(markup(container)).toBe('before<p></p>');
    view.destroy();
    expect(container.innerHTML).toBe('before');
  });
});

describe('module', () => {
  it('is static module, else the createClass name, else the name of the class', () => {
    class Plain extends View {}
    const Made = createClass({ name: 'Made' });
    const Renamed = createClass({ name: 'Renamed', statics: { module: 'ui.Renamed' } });
    expect([Plain, Made, Renamed, class Sub extends Made {}].map((Kind) => new Kind().module())).toEqual([
      'Plain',
      'Made',
      'ui.Renamed',
      'Sub',
    ]);
  });
});

describe('createClass', () => {
  const Counter = createClass({
    name: 'Counter',
    events: ['counted'],
    properties: ['label'],
    statics: { tagName: 'output' },
    members: {
      render() {
        this.setLayout(el('button', { content: this.getLabel(), onclick: 'count' }));
      },
      count() {
        this.invoke('counted', 1);
      },
    },
  });

  it('makes and registers a Container', () => {
    const view = stage(
      { view: 'Counter', ref: 'counter', label: 'Add', oncounted: 'note' },
      { note: vi.fn() },
    );
    click(find(view, 'output > button'));
    expect(view.refs.counter).toBeInstanceOf(Container);
    expect(view.note.mock.calls).toEqual([[1]]);
    expect(() => view.refs.counter.invoke('other')).toThrow(/^Counter.*"other"/);
  });

  it('gives each property a getter and a setter that renders', () => {
    const counter = mount({ view: Counter, label: 'Add' });
    counter.setLabel('More');
    expect(counter.getLabel()).toBe('More');
    flush();
    expect(textOf(counter)).toBe('More');
  });

  it('extends another class, with its events', () => {
    const Resettable = createClass({ name: 'Resettable', extend: Counter, events: ['reset'] });
    const heard = vi.fn();
    const view = mount({ view: Resettable, label: 'Add', oncounted: heard, onreset: heard });
    view.count();
    view.invoke('reset');
    expect(heard).toHaveBeenCalledTimes(2);
    expect(new (createClass({ name: 'Bare', extend: View }))()).not.toBeInstanceOf(Container);
  });
});

describe("handlers' names", () => {
  it.each([
    'remove',
    'select',
    'open',
    'close',
    'toggle',
    'save',
    'show',
    'hide',
    'reset',
    'submit',
    'focus',
    'name',
    'value',
  ])('leave %s free', (name) => {
    expect(name in new Container()).toBe(false);
  });

  it.each([
    'add',
    'update',
    'refresh',
    'setup',
    'teardown',
    'destroy',
    'on',
    'off',
    'emit',
    'invoke',
    'fire',
    'listen',
    'setProps',
    'getNode',
    'removeChild',
    'slot',
  ])('may be %s without the library calling it', (name) => {
    const handler = vi.fn();
    const log = [];
    const Child = component('Child', ({ props }) => el('button', { content: props.text, onclick: name }), {
      [name]: handler,
      onSetup: () => log.push('setup'),
      onDestroy: () => log.push('destroy'),
    });
    const layout = (text) => ({ view: Child, text, onping() {}, childViews: el('b') });
    const view = stage(layout('a'));
    view.show(layout('b'));
    expect(textOf(view)).toBe('b');
    const event = click(find(view, 'button'));
    view.show(null);
    expect(handler.mock.calls).toEqual([[event]]);
    expect(log).toEqual(['setup', 'destroy']);
  });
});

describe('a plain owner', () => {
  it('has this.event in a layout that one of its listeners built', () => {
    const heard = [];
    const owner = {
      open() {
        this.dialog = mount({ onclick: 'close' }, this);
      },
      close() {
        heard.push(this.event?.type);
      },
    };
    mount({ onclick: 'open' }, owner).getNode().click();
    owner.dialog.getNode().click();
    expect(heard).toEqual(['click']);
  });
});
