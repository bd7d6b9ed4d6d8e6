import { Container, flush, View } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { click, component, define, el, find, markup, mount, stage, textOf } from '../support/dom.js';

describe('render', () => {
  class Greeting extends Container {
    punctuation = '!';
    renders = 0;
    render() {
      this.renders++;
      this.setLayout(el('b', { content: this.props.name + this.punctuation }));
    }
  }

  it('waits for first use, so class fields work', () => {
    const view = new Greeting({ name: 'Ada' });
    expect(view.renders).toBe(0);
    expect(markup(view)).toBe('<b>Ada!</b>');
    expect(view.renders).toBe(1);
  });

  it('runs once for a view that is built and placed', () => {
    expect(mount({ view: Greeting, name: 'Ada' }).renders).toBe(1);
  });

  it.each(['refresh', 'render'])('commits at once through %s()', (method) => {
    const view = mount({ view: Greeting, name: 'Ada' });
    view.punctuation = '?';
    view[method]();
    expect(textOf(view)).toBe('Ada?');
    expect(view.renders).toBe(2);
  });

  it('can call the render of its base class', () => {
    class Loud extends Greeting {
      render() {
        super.render();
        this.setHost({ className: 'loud' });
      }
    }
    const view = mount({ view: Loud, name: 'Ada' });
    expect([view.getNode().className, textOf(view), view.renders]).toEqual(['loud', 'Ada!', 1]);
  });
});

describe('setLayout outside a render', () => {
  it('commits at once, and in place', () => {
    const view = mount({ view: define('Page', { save: vi.fn() }) });
    view.setLayout(el('p', { content: 'a' }));
    const paragraph = find(view, 'p');
    view.setLayout(el('p', { content: 'b', onclick: 'save' }));
    click(paragraph);
    expect(paragraph.textContent).toBe('b');
    expect(view.save).toHaveBeenCalledOnce();
  });

  it('works from onInitialize', () => {
    const Page = define('Page', {
      onInitialize() {
        this.setLayout('ready');
      },
    });
    expect(textOf(mount({ view: Page }))).toBe('ready');
  });
});

describe('props', () => {
  const labelled = () => {
    const renders = vi.fn();
    const Label = component(
      'Label',
      ({ props }) => {
        renders();
        return `${props.text}/${props.size}`;
      },
      { statics: { defaults: { size: 1 } } },
    );
    return { renders, label: (keys) => ({ view: Label, ref: 'label', text: 'a', ...keys }), Label };
  };

  it('fall back to defaults when absent, undefined or dropped', () => {
    const { label, Label } = labelled();
    const view = stage(label());
    for (const [keys, text] of [
      [{ size: 0 }, 'a/0'],
      [{ size: undefined }, 'a/1'],
      [{ size: null }, 'a/null'],
      [{}, 'a/1'],
    ]) {
      view.show(label(keys));
      expect(textOf(view)).toBe(text);
    }
    expect(new Label().props).toEqual({ size: 1 });
  });

  it('re-render a child only when one changed', () => {
    const { label, renders } = labelled();
    const view = stage(label({ size: Number.NaN, onclick() {} }));
    view.show(label({ size: Number.NaN, onclick() {}, className: 'new' }));
    expect(renders).toHaveBeenCalledOnce();
    expect(view.refs.label.getNode().className).toBe('new');
    view.show(label({ size: 2 }));
    expect(renders).toHaveBeenCalledTimes(2);
  });

  it('are patched by setProps, with one render and none for no change', () => {
    const { label, renders } = labelled();
    const view = mount(label());
    view.setProps({ size: 2 });
    view.setProps({ size: 3 });
    expect(view.props).toEqual({ text: 'a', size: 3 });
    flush();
    view.setProps({ size: 3 });
    flush();
    expect(textOf(view)).toBe('a/3');
    expect(renders).toHaveBeenCalledTimes(2);
  });
});

describe('setHost', () => {
  const Hosted = define('Hosted', {
    render() {
      this.setHost(this.props.host);
    },
  });
  const hosted = (host, keys) => ({ view: Hosted, ref: 'child', host, ...keys });

  it("joins className and style with the owner's, whose attributes win", () => {
    const view = stage(
      hosted(
        { className: 'own', style: { top: '1px', color: 'red' }, role: 'tab', title: 't' },
        { className: 'given', style: { color: 'blue' }, role: 'link' },
      ),
    );
    const node = view.refs.child.getNode();
    expect([...node.classList].sort()).toEqual(['given', 'own']);
    expect([node.style.top, node.style.color, node.getAttribute('role'), node.title]).toEqual([
      '1px',
      'blue',
      'link',
      't',
    ]);
  });

  it('takes over when the owner lets go, and drops what it no longer gives', () => {
    const host = { className: 'own', role: 'tab' };
    const view = stage(hosted(host, { className: 'given', role: 'link' }));
    const node = view.refs.child.getNode();
    view.show(hosted(host));
    expect([node.className, node.getAttribute('role')]).toEqual(['own', 'tab']);
    view.show(hosted({}));
    expect([node.className, node.getAttribute('role')]).toEqual(['', null]);
  });

  it("runs both sides' listeners, each on its writer", () => {
    const pressed = vi.fn();
    const view = stage(
      { ...hosted({ onclick: 'pressed' }, { onclick: 'pressed' }), view: define('Own', { pressed }, Hosted) },
      { pressed },
    );
    click(view.refs.child);
    expect(pressed.mock.contexts.map((context) => context.module()).sort()).toEqual(['Own', 'Stage']);
  });

  it('commits at once outside a render', () => {
    const view = mount({ view: View });
    view.setHost({ title: 'now' });
    expect(view.getNode().title).toBe('now');
  });
});

describe.each([
  ['an element', {}],
  ['a view', { view: View }],
])('direct access to %s', (_, kind) => {
  it.each([
    ['setContent', (color) => ({ content: color }), (node) => node.textContent],
    ['setClassName', (color) => ({ className: [color] }), (node) => node.className],
    ['setStyle', (color) => ({ style: { color } }), (node) => node.style.color],
  ])('%s stands until the layout gives a different value', (setter, keysFor, read) => {
    const layout = (color, title) => ({ ...kind, ref: 'target', title, ...keysFor(color) });
    const view = stage(layout('red', 1));
    const node = view.refs.target.getNode();
    view.refs.target[setter](...Object.values(keysFor('green')));
    expect(read(node)).toBe('green');
    view.show(layout('red', 2));
    expect(read(node)).toBe('green');
    view.show(layout('blue', 3));
    expect(read(node)).toBe('blue');
  });

  it('getContent reads what the layout or setContent gave', () => {
    const { target } = stage({ ...kind, ref: 'target', content: 'a' }).refs;
    expect(target.getContent()).toBe('a');
    target.setContent('b');
    expect(target.getContent()).toBe('b');
  });

  it('setContent gives way to later children', () => {
    const layout = (...childViews) => ({ ...kind, ref: 'target', childViews });
    const view = stage(layout(el('b', { content: 'a' })));
    view.refs.target.setContent('direct');
    view.show(layout(el('b', { content: 'b' }), 'c'));
    expect(markup(view.refs.target)).toMatch(/<b>b<\/b>c$/);
  });

  it('setContent leaves no view alive off the page', () => {
    const onDestroy = vi.fn();
    const view = stage({
      ...kind,
      ref: 'target',
      childViews: { view: define('Child', { onDestroy }), id: 'child' },
    });
    view.refs.target.setContent('direct');
    expect(onDestroy).toHaveBeenCalledTimes(find(view, '#child') ? 0 : 1);
  });

  it('setContent works where the layout gave none', () => {
    const view = stage({ ...kind, ref: 'target' });
    view.refs.target.setContent('a');
    view.refresh();
    expect(textOf(view)).toBe('a');
  });
});
