import { builder } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import {
  click,
  component,
  define,
  dispatch,
  el,
  find,
  findAll,
  mount,
  nextTask,
  place,
  reported,
  scratch,
  stage,
} from '../support/dom.js';

const button = (keys) => el('button', keys);
const press = (view) => click(find(view, 'button'));

describe('the forms of a listener', () => {
  it.each([
    ['a method name', () => 'save', []],
    ['a function', (save) => save, []],
    ['a name with bound arguments', () => ['save', 1, 'two'], [1, 'two']],
    ['a function with bound arguments', (save) => [save, [1]], [[1]]],
  ])('calls %s on the owner, with the event last', (_, listenerFor, bound) => {
    const save = vi.fn();
    const view = stage(button({ onclick: listenerFor(save) }), { save });
    const event = press(view);
    expect(save.mock.calls).toEqual([[...bound, event]]);
    expect(save.mock.contexts[0]).toBe(view);
  });

  it('takes any object as the owner', () => {
    const owner = { save: vi.fn() };
    click(mount(button({ onclick: 'save' }), owner));
    expect(owner.save).toHaveBeenCalledOnce();
    expect(owner.save.mock.contexts[0]).toBe(owner);
  });

  it('needs no owner for a function', () => {
    const onclick = vi.fn();
    click(mount(button({ onclick })));
    expect(onclick).toHaveBeenCalledOnce();
  });

  it('reads the method when the event fires', () => {
    const early = vi.fn();
    const view = stage(button({ onclick: 'save' }), { save: early });
    view.save = vi.fn();
    press(view);
    expect(view.save).toHaveBeenCalledOnce();
    expect(early).not.toHaveBeenCalled();
  });

  it('uses the bound arguments of the latest render, once', () => {
    const view = stage(button({ onclick: ['save', 1] }), { save: vi.fn() });
    view.show(button({ onclick: ['save', 2] }));
    press(view);
    expect(view.save.mock.calls.map(([id]) => id)).toEqual([2]);
  });

  it('gives no meaning to a return value', () => {
    const outer = vi.fn();
    const view = stage({ onclick: outer, childViews: button({ onclick: () => false }) });
    expect(press(view).defaultPrevented).toBe(false);
    expect(outer).toHaveBeenCalledOnce();
  });

  it.each([undefined, null, false])('reads %s as no listener', (nothing) => {
    const view = stage(button({ onclick: 'save' }), { save: vi.fn() });
    view.show(button({ onclick: nothing }));
    press(view);
    expect(view.save).not.toHaveBeenCalled();
    expect(markupOf(view)).toBe('<button></button>');
  });
});

const markupOf = (view) => find(view, 'button').cloneNode().outerHTML;

describe('DOM events', () => {
  it.each(['mousedown', 'touchstart', 'touchend', 'pointermove', 'keyup', 'focus', 'my-Event'])(
    'delivers %s by its exact name',
    (name) => {
      const heard = vi.fn();
      const view = stage(button({ [`on${name}`]: heard }));
      dispatch(find(view, 'button'), name, { bubbles: false });
      dispatch(find(view, 'button'), name.toUpperCase());
      expect(heard.mock.calls.map(([event]) => event.type)).toEqual([name]);
    },
  );

  it('passes the native event, which answers getRawEvent without a patched prototype', () => {
    let seen;
    const view = stage(button({ onclick: (event) => (seen = [event.getRawEvent(), event.currentTarget]) }));
    const event = press(view);
    expect(seen[0]).toBe(event);
    expect(seen[1]).toBe(find(view, 'button'));
    expect('getRawEvent' in new MouseEvent('click')).toBe(false);
  });

  it('runs in the order of the platform, among native listeners', () => {
    const log = [];
    const note = (name) => () => log.push(name);
    const view = stage({
      onclick: note('outer'),
      childViews: el('p', {}, button({ onclick: note('inner') })),
    });
    find(view, 'p').addEventListener('click', note('native'));
    press(view);
    expect(log).toEqual(['inner', 'native', 'outer']);
  });

  it("listens on a child view's element", () => {
    const view = stage({ view: component('Child', () => button()), onclick: 'save' }, { save: vi.fn() });
    press(view);
    expect(view.save).toHaveBeenCalledOnce();
  });

  it.each([
    [
      'a shadow root',
      (host) => host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div')),
    ],
    ["another app's DOM", (host) => host],
  ])('runs each handler once, inner first, inside %s', (_, containerIn) => {
    const log = [];
    const outer = stage(el('section', { onclick: () => log.push('outer') }));
    const inner = builder.build(button({ onclick: () => log.push('inner') }));
    click(place(inner, containerIn(find(outer, 'section'))));
    expect(log).toEqual(['inner', 'outer']);
  });

  it('can be placed directly in a shadow root', () => {
    const shadow = scratch().attachShadow({ mode: 'open' });
    const view = place(builder.build(button()), shadow);
    expect(view.getNode().parentNode).toBe(shadow);
  });
});

describe('the owner', () => {
  it('runs the method once, on the view that wrote the layout', () => {
    const save = vi.fn();
    const Panel = component('Panel', (panel) => el('section', {}, panel.slot()), { save });
    const Page = component('Page', () => ({ view: Panel, childViews: [[button({ onclick: 'save' })]] }), {
      save,
    });
    const app = stage({ view: Page, ref: 'page' }, { save });
    press(app);
    expect(save).toHaveBeenCalledOnce();
    expect(save.mock.contexts[0]).toBe(app.refs.page);
  });

  it('is the same inside a keyed list', () => {
    const rows = [1, 2].map((key) => el('li', { key }, button({ onclick: ['pick', key] })));
    const view = stage(el('ul', {}, rows), { pick: vi.fn() });
    click(findAll(view, 'button')[1]);
    expect(view.pick.mock.calls.map(([key]) => key)).toEqual([2]);
  });

  it('does not borrow a method from an ancestor', () => {
    const Child = component('Child', () => button({ onclick: 'save' }));
    stage({ view: Child }, { save() {} });
    expect(reported().map(String)).toEqual([expect.stringMatching(/Child.*"save"/)]);
  });

  it('has this.event only while its listener runs', () => {
    let seen;
    const view = stage(button({ onclick: 'save' }), {
      save() {
        seen = this.event.type;
      },
    });
    press(view);
    expect(seen).toBe('click');
    expect(view.event).toBeFalsy();
  });

  it('stops a DOM event through this.event', () => {
    const outer = vi.fn();
    const view = stage(
      { onclick: outer, childViews: button({ onclick: 'halt' }) },
      {
        halt() {
          this.event.stopPropagation();
        },
      },
    );
    press(view);
    expect(outer).not.toHaveBeenCalled();
  });
});

describe('a failing listener', () => {
  const failure = new Error('no luck');
  it.each([
    [
      'throws',
      () => {
        throw failure;
      },
    ],
    ['rejects', () => Promise.reject(failure)],
  ])('is reported once when it %s, and later listeners run', async (_, fail) => {
    const later = vi.fn();
    const view = stage({
      onclick: later,
      childViews: [button({ onclick: fail }), { view: define('Child'), ref: 'child', onping: fail }],
    });
    press(view);
    await nextTask();
    expect(reported()).toEqual([failure]);
    view.refs.child.on('ping', later).invoke('ping');
    await nextTask();
    expect(reported()).toEqual([failure]);
    expect(later).toHaveBeenCalledTimes(2);
  });
});

describe('changes during a DOM dispatch', () => {
  it('calls nothing on a view that an earlier listener destroyed', () => {
    const outer = vi.fn();
    const view = stage({ onclick: outer, childViews: button({ onclick: 'destroy' }) });
    press(view);
    expect(outer).not.toHaveBeenCalled();
  });

  it("calls an ancestor's listener once when a render replaces it on the way", () => {
    const outer = vi.fn();
    const layout = () => ({
      onclick: () => outer(),
      childViews: button({ onclick: () => view.show(layout()) }),
    });
    const view = stage(layout());
    press(view);
    expect(outer).toHaveBeenCalledOnce();
  });

  it('ignores events on an element that has left the layout', () => {
    const view = stage(button({ onclick: 'save' }), { save: vi.fn() });
    const removed = find(view, 'button');
    view.show(null);
    click(removed);
    expect(view.save).not.toHaveBeenCalled();
  });
});

describe('listen', () => {
  it("resolves a name against the view's owner, until it is removed", () => {
    const view = stage(button({ ref: 'go' }), { save: vi.fn() });
    const subscription = view.refs.go.listen('click', 'save');
    press(view);
    subscription.remove();
    subscription.remove();
    press(view);
    expect(view.save).toHaveBeenCalledOnce();
    expect(view.save.mock.contexts[0]).toBe(view);
  });

  it('hears view events, with bound arguments first', () => {
    const view = stage(
      { view: define('Child', { statics: { events: ['picked'] } }), ref: 'child' },
      { save: vi.fn() },
    );
    view.refs.child.listen('picked', ['save', 'bound']);
    view.refs.child.invoke('picked', 7);
    expect(view.save.mock.calls).toEqual([['bound', 7]]);
  });

  it('takes modifiers, and lets go of the window on destroy', () => {
    const heard = vi.fn();
    const view = stage(null);
    view.listen('resize.window', heard);
    dispatch(window, 'resize');
    view.destroy();
    dispatch(window, 'resize');
    expect(heard).toHaveBeenCalledOnce();
  });

  it('refuses a name that the owner lacks', () => {
    const view = stage(button({ ref: 'go' }));
    expect(() => view.refs.go.listen('click', 'missing')).toThrow(/Stage.*"missing"/);
  });
});
