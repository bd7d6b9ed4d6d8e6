import { builder } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import {
  click,
  component,
  define,
  el,
  find,
  mount,
  nextTask,
  reported,
  stage,
  textOf,
} from '../support/dom.js';

const failure = new Error('no luck');
const fail = () => {
  throw failure;
};
const reject = () => Promise.reject(failure);
const Fragile = component('Fragile', ({ props }) => (props.text === 'bad' ? fail() : props.text));

describe('a render that throws', () => {
  it('surfaces once, lets others update, and works the next time', async () => {
    const [fragile, other] = [mount({ view: Fragile, text: 'a' }), mount({ view: Fragile, text: 'a' })];
    fragile.setProps({ text: 'bad' });
    other.setProps({ text: 'b' });
    await fragile.updated;
    expect(reported()).toEqual([failure]);
    expect([textOf(fragile), textOf(other)]).toEqual(['a', 'b']);
    fragile.setProps({ text: 'c' });
    await fragile.updated;
    expect(textOf(fragile)).toBe('c');
  });

  it('throws to the caller of build, refresh and render', () => {
    expect(() => builder.build({ view: Fragile, text: 'bad' })).toThrow(failure);
    const view = mount({ view: Fragile, text: 'a' });
    view.setProps({ text: 'bad' });
    expect(() => view.refresh()).toThrow(failure);
    expect(() => view.render()).toThrow(failure);
  });

  it("does not stop its parent's commit, and recovers with new props", () => {
    const layout = (text) => [{ view: Fragile, text }, `|${text}`];
    const view = stage(layout('bad'));
    expect(reported()).toEqual([failure]);
    expect(textOf(view)).toBe('|bad');
    view.show(layout('a'));
    expect(textOf(view)).toBe('a|a');
  });

  it('is logged where there is no reportError', () => {
    const view = stage(null);
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    vi.stubGlobal('reportError', undefined);
    view.show({ view: Fragile, text: 'bad' });
    expect(logged.mock.calls).toEqual([[failure]]);
    logged.mockRestore();
  });
});

describe('onError', () => {
  const button = (onclick) => ({
    render() {
      this.setLayout(el('button', { onclick }));
    },
  });
  const hooks = ['onInitialize', 'onSetup', 'onUpdate', 'onTeardown', 'onDestroy'];

  it.each([
    ['render throws', { render: fail }],
    ['listener throws', button(fail)],
    ['listener rejects', button(reject)],
    ['helper throws', { statics: { helpers: [fail] } }],
    ...hooks.map((hook) => [`${hook} throws`, { [hook]: fail }]),
    ...hooks.map((hook) => [`${hook} rejects`, { [hook]: reject }]),
  ])("of the nearest ancestor is told when a descendant's %s", async (_, members) => {
    const [near, far] = [vi.fn(), vi.fn()];
    const [Boundary, Between] = [define('Boundary', { onError: near }), define('Between')];
    const around = (childViews) => ({ view: Boundary, childViews: { view: Between, childViews } });
    const view = stage(around({ view: define('Faulty', members) }), { onError: far });
    click(find(view, 'button') ?? view);
    await nextTask();
    view.show(around(null));
    await nextTask();
    expect(near.mock.calls.map(([error]) => error)).toEqual([failure]);
    expect(far).not.toHaveBeenCalled();
  });

  it("is told when a descendant's constructor throws", () => {
    class Unbuildable extends Fragile {
      field = fail();
    }
    const Page = component('Page', () => ({ view: Unbuildable }));
    const view = stage([{ view: Page }, 'rest'], { onError: vi.fn() });
    expect(view.onError.mock.calls.map(([error]) => error)).toEqual([failure]);
    expect(textOf(view)).toBe('rest');
  });

  it("takes the error of a descendant's refresh", () => {
    const view = stage({ view: Fragile, ref: 'child', text: 'a' }, { onError: vi.fn() });
    view.refs.child.setProps({ text: 'bad' });
    view.refs.child.refresh();
    expect(view.onError).toHaveBeenCalledOnce();
  });

  it("does not catch the view's own render", () => {
    const own = vi.fn();
    const view = stage({ view: define('Boundary', { render: fail, onError: own }) }, { onError: vi.fn() });
    expect(own).not.toHaveBeenCalled();
    expect(view.onError).toHaveBeenCalledOnce();
  });

  it("does not catch its owner's listener on its own element", () => {
    const onError = vi.fn();
    click(find(stage({ view: define('Boundary', { onError }), id: 'boundary', onclick: fail }), '#boundary'));
    expect(onError).not.toHaveBeenCalled();
    expect(reported()).toEqual([failure]);
  });

  it('can show a fallback', async () => {
    const Boundary = component('Boundary', (view) => view.state.message ?? view.slot(), {
      state: {},
      onError({ message }) {
        this.update(() => ({ message }));
      },
    });
    const view = mount({ view: Boundary, childViews: { view: Fragile, text: 'bad' } });
    await view.updated;
    expect(textOf(view)).toBe('no luck');
  });

  it('passes on what it throws', () => {
    const second = new Error('worse');
    stage(
      { view: Fragile, text: 'bad' },
      {
        onError() {
          throw second;
        },
      },
    );
    expect(reported()).toEqual([second]);
  });
});

describe('a hook that throws', () => {
  it('does not keep other views from being destroyed', () => {
    const onDestroy = vi.fn();
    stage([
      { view: define('Faulty', { onTeardown: fail, onDestroy }) },
      { view: define('Sound', { onDestroy }) },
    ]).show(null);
    expect(reported()).toEqual([failure]);
    expect(onDestroy).toHaveBeenCalledTimes(2);
  });
});
