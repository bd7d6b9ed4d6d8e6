import { Container, flush, View } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import {
  click,
  component,
  define,
  el,
  expectSame,
  find,
  markup,
  mount,
  place,
  stage,
  textOf,
} from '../support/dom.js';

const Card = component('Card', (card) => [
  el('header', {}, card.slot('title') ?? 'Untitled'),
  el('main', {}, card.slot()),
]);

describe('slots', () => {
  it('sort children by name, from nested arrays too', () => {
    const view = mount({
      view: Card,
      childViews: ['a', [el('b', { slot: 'title' }), el('i')], el('u', { slot: 'title' })],
    });
    expect(markup(view)).toBe('<header><b></b><u></u></header><main>a<i></i></main>');
  });

  it('are undefined when nothing was given', () => {
    const view = stage({ view: Card, ref: 'card', childViews: el('b', { slot: 'title' }) });
    expect(view.refs.card.slot()).toBeUndefined();
    view.show({ view: Card, ref: 'card', childViews: [false, null] });
    expect(view.refs.card.slot()).toBeUndefined();
    expect(textOf(view)).toBe('Untitled');
  });

  it("follow the owner's renders", () => {
    const view = stage({ view: Card, childViews: el('b', { content: 'a' }) });
    const bold = find(view, 'b');
    view.show({ view: Card, childViews: el('b', { content: 'b' }) });
    expect(bold.textContent).toBe('b');
  });

  it('do not re-render a view whose slotted content is the same', () => {
    const onUpdate = vi.fn();
    const Counted = define('Counted', { onUpdate }, Card);
    const childViews = el('b');
    const view = stage([
      { view: Counted, childViews },
      { view: Counted, childViews: 'text' },
    ]);
    onUpdate.mockClear();
    view.show([
      { view: Counted, childViews },
      { view: Counted, childViews: 'text' },
    ]);
    expect(onUpdate).not.toHaveBeenCalled();
  });

  it('keep the owner and the parent apart', () => {
    const view = stage({ view: Card, ref: 'card', childViews: el('p', {}, { view: View, ref: 'item' }) });
    expectSame([view.refs.item.owner, view.refs.item.parent], [view, view.refs.card]);
  });

  it('can be forwarded, keeping their owner', () => {
    const Dialog = component(
      'Dialog',
      (dialog) => ({
        view: Card,
        ref: 'card',
        childViews: [el('h1', { slot: 'title' }, dialog.slot('heading')), dialog.slot()],
      }),
      { save: vi.fn() },
    );
    const view = stage(
      {
        view: Dialog,
        ref: 'dialog',
        childViews: [el('b', { slot: 'heading', onclick: 'save' }), { view: View, ref: 'item' }],
      },
      { save: vi.fn() },
    );
    click(find(view, 'header > h1 > b'));
    expect(view.save).toHaveBeenCalledOnce();
    expect(view.refs.dialog.save).not.toHaveBeenCalled();
    expectSame([view.refs.item.owner, view.refs.item.parent], [view, view.refs.dialog.refs.card]);
  });

  it('show a fallback when the slot forwarded to them is empty', () => {
    const Inner = component('Inner', (inner) => inner.slot() ?? 'Empty');
    const Outer = component('Outer', (outer) => ({ view: Inner, childViews: [outer.slot()] }));
    expect(textOf(mount({ view: Outer }))).toBe('Empty');
  });

  it('make their views only while they are shown', () => {
    const log = [];
    const Item = define('Item', { onSetup: () => log.push('setup'), onDestroy: () => log.push('destroy') });
    const Details = component('Details', (details) => details.props.open && details.slot());
    const view = stage({ view: Details, ref: 'details', childViews: { view: Item, ref: 'item' } });
    for (const open of [true, false, true]) {
      view.refs.details.setProps({ open });
      flush();
      expect('item' in view.refs).toBe(open);
    }
    expect(log).toEqual(['setup', 'destroy', 'setup']);
  });

  it('belong to Container, as do add and removeChild', () => {
    expect(['slot', 'add', 'removeChild'].filter((name) => name in new View())).toEqual([]);
  });
});

describe('children managed by hand', () => {
  const Label = component('Label', ({ props }) => props.text);
  const label = (text) => new Label({ text });

  it('are added in order or at a position, and the calls chain', () => {
    const box = mount({ view: Container });
    const last = label('c');
    expect(box.add(label('b')).add(last).add(label('a'), { at: 0 })).toBe(box);
    expect(textOf(box)).toBe('abc');
    expect(last.parent).toBe(box);
  });

  it('show in the default slot, or else after the layout', () => {
    expect(textOf(find(mount({ view: Card, childViews: 'given ' }).add(label('added')), 'main'))).toBe(
      'given added',
    );
    expect(textOf(stage('layout ').add(label('added')))).toBe('layout added');
  });

  it('survive renders', () => {
    const child = label('added');
    const view = stage('a ').add(child);
    view.show([el('b', { content: 'b ' })]);
    expect(textOf(view)).toBe('b added');
    expect(child.getNode().isConnected).toBe(true);
  });

  it('are detached by removeChild, alive, and can be added again', () => {
    const log = [];
    const child = label('a');
    for (const name of ['setup', 'teardown', 'destroy']) child.on(name, () => log.push(name));
    const box = mount({ view: Container }).add(child);
    expect(box.removeChild(child)).toBe(box);
    expect([textOf(box), textOf(child), Boolean(child.parent)]).toEqual(['', 'a', false]);
    box.add(child).destroy();
    expect(log).toEqual(['setup', 'teardown', 'setup', 'teardown', 'destroy']);
  });

  it('show in a container that was emptied', () => {
    const first = label('a');
    expect(textOf(mount({ view: Container }).add(first).removeChild(first).add(label('b')))).toBe('b');
  });

  it('show in a forwarded slot after it was emptied', () => {
    const Panel = component('Panel', (panel) => ({ view: Card, childViews: panel.slot() }));
    const panel = mount({ view: Panel, content: 'given ' });
    const first = new Container().setLayout('first');
    panel.add(first).removeChild(first).add(new Container().setLayout('second'));
    expect(textOf(find(panel, 'main'))).toBe('given second');
  });

  it('change places when added again', () => {
    const [a, b, c] = [...'abc'].map(label);
    const box = mount({ view: Container }).add(a).add(b).add(c);
    expect(textOf(box.add(c, { at: 0 }))).toBe('cab');
    expect(textOf(box.add(a))).toBe('cba');
  });

  it('can be added before the container is placed, or from its hooks', () => {
    const Box = define('Box', {
      onInitialize() {
        this.add(label('a'));
      },
      onSetup() {
        this.add(label('c'));
      },
    });
    const box = new Box();
    box.getNode();
    expect(textOf(place(box.add(label('b'))))).toBe('abc');
  });

  it("give way to the slot's fallback when the last one leaves", () => {
    const child = label('a');
    const view = mount({ view: component('List', (list) => list.slot() ?? 'Empty') });
    expect(textOf(view.add(child))).toBe('a');
    view.removeChild(child);
    flush();
    expect(textOf(view)).toBe('Empty');
  });

  it('move when added to another container', () => {
    const [first, second, child] = [mount({ view: Container }), mount({ view: Container }), label('a')];
    first.add(child);
    second.add(child);
    first.refresh();
    first.destroy();
    expect(textOf(second)).toBe('a');
    expect(child.parent).toBe(second);
  });

  it('leave their container when destroyed', () => {
    const child = label('a');
    const box = mount({ view: Container }).add(child).add(label('b'));
    child.destroy();
    box.refresh();
    expect(textOf(box)).toBe('b');
  });

  it('bubble to their container', () => {
    const [child, heard] = [label('a'), vi.fn()];
    mount({ view: Container }).add(child).on('ping', heard);
    child.fire('ping');
    expect(heard).toHaveBeenCalledOnce();
  });

  it('cannot contain their own container', () => {
    const inner = new Container();
    const outer = mount({ view: Container }).add(inner);
    expect(() => inner.add(outer)).toThrow(/Container/);
    expect(inner.parent).toBe(outer);
  });
});
