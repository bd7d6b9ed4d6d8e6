import { builder } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { click, define, dispatch, el, find, place, stage } from '../support/dom.js';

/** A paragraph with one listener, around a child and inside a parent that listens for clicks. */
function listening(key) {
  const heard = vi.fn();
  const outer = vi.fn();
  const layout = () => ({ onclick: outer, childViews: el('p', { [key]: (event) => heard(event) }, el('b')) });
  const view = stage(layout());
  return { view, heard, outer, layout, target: find(view, 'p'), child: find(view, 'b') };
}

describe('modifiers', () => {
  it('.prevent cancels the default', () => {
    const { target, heard } = listening('onsubmit.prevent');
    expect(dispatch(target, 'submit').defaultPrevented).toBe(true);
    expect(heard).toHaveBeenCalledOnce();
  });

  it('.stop keeps the event from ancestors', () => {
    const { target, heard, outer } = listening('onclick.stop');
    click(target);
    expect(heard).toHaveBeenCalledOnce();
    expect(outer).not.toHaveBeenCalled();
  });

  it('.self leaves events from descendants alone', () => {
    const { target, child, heard } = listening('onclick.self.prevent');
    expect(click(child).defaultPrevented).toBe(false);
    click(target);
    expect(heard).toHaveBeenCalledOnce();
  });

  it('.once stays spent across renders', () => {
    const { view, layout, target, heard } = listening('onclick.once');
    click(target);
    view.show(layout());
    click(target);
    expect(heard).toHaveBeenCalledOnce();
  });

  it('.once is not spent by an event that a filter refused', () => {
    const { target, heard } = listening('onkeydown.enter.once');
    for (const key of ['a', 'Enter', 'Enter']) dispatch(target, 'keydown', { key });
    expect(heard.mock.calls.map(([event]) => event.key)).toEqual(['Enter']);
  });

  it('.capture hears the event on its way down', () => {
    const { child, heard } = listening('onclick.capture');
    child.addEventListener('click', (event) => event.stopPropagation());
    click(child);
    expect(heard).toHaveBeenCalledOnce();
  });

  it('.passive cannot cancel', () => {
    const { target, heard } = listening('onwheel.passive');
    heard.mockImplementation((event) => event.preventDefault());
    expect(dispatch(target, 'wheel').defaultPrevented).toBe(false);
    expect(heard).toHaveBeenCalledOnce();
  });

  it('lets one element listen to one event in several ways', () => {
    const log = [];
    const view = stage(
      el('input', {
        'onkeydown.enter': () => log.push('enter'),
        'onkeydown.esc': () => log.push('esc'),
        onkeydown: () => log.push('any'),
      }),
    );
    dispatch(find(view, 'input'), 'keydown', { key: 'Escape' });
    expect(log).toEqual(['esc', 'any']);
  });
});

describe.each(['window', 'document'])('.%s', (name) => {
  const ping = () => dispatch(globalThis[name], 'keyup');

  it.each([
    ['its node leaves the layout', (view) => view.show(null)],
    ['its key leaves the node', (view) => view.show({ childViews: el('p') })],
    ['its view is destroyed', (view) => view.destroy()],
  ])('listens there until %s', (_, end) => {
    const { view, layout, heard } = listening(`onkeyup.${name}`);
    view.show(layout());
    ping();
    end(view);
    ping();
    expect(heard).toHaveBeenCalledOnce();
  });

  it('listens once after a teardown and a second setup', () => {
    const heard = vi.fn();
    const view = place(builder.build({ [`onkeyup.${name}`]: heard }));
    view.teardown();
    view.setup();
    ping();
    expect(heard).toHaveBeenCalledOnce();
  });
});

describe('key modifiers', () => {
  const hears = (modifiers, init) => {
    const { target, heard } = listening(`onkeydown.${modifiers}`);
    dispatch(target, 'keydown', init);
    return heard.mock.calls.length === 1;
  };

  it.each(
    Object.entries({
      enter: 'Enter',
      esc: 'Escape',
      escape: 'Escape',
      space: ' ',
      tab: 'Tab',
      up: 'ArrowUp',
      down: 'ArrowDown',
      left: 'ArrowLeft',
      right: 'ArrowRight',
      delete: 'Delete',
      backspace: 'Backspace',
      home: 'Home',
      end: 'End',
      pageup: 'PageUp',
      pagedown: 'PageDown',
      k: 'k',
      7: '7',
    }),
  )('.%s hears only its key', (modifier, key) => {
    expect(hears(modifier, { key })).toBe(true);
    expect(hears(modifier, { key: 'F2' })).toBe(false);
  });

  it.each(['ctrl', 'alt', 'shift', 'meta'])('matches %s exactly when a key is named', (system) => {
    const held = { key: 'Enter', [`${system}Key`]: true };
    expect(hears(`${system}.enter`, held)).toBe(true);
    expect(hears(`${system}.enter`, { key: 'Enter' })).toBe(false);
    expect(hears('enter', held)).toBe(false);
  });

  it('matches a letter typed with shift', () => {
    expect(hears('shift.k', { key: 'K', shiftKey: true })).toBe(true);
  });

  it('cancels only the key it names', () => {
    const { target } = listening('onkeydown.prevent.enter');
    expect(dispatch(target, 'keydown', { key: 'a' }).defaultPrevented).toBe(false);
    expect(dispatch(target, 'keydown', { key: 'Enter' }).defaultPrevented).toBe(true);
  });

  it('filters a click by a system key', () => {
    const { target, heard } = listening('onclick.ctrl');
    click(target);
    dispatch(target, 'click', { ctrlKey: true });
    expect(heard.mock.calls.map(([event]) => event.ctrlKey)).toEqual([true]);
  });
});

describe('modifiers on view events', () => {
  function nested(key) {
    const heard = vi.fn();
    const Child = define('Child', { statics: { events: ['picked'] } });
    const view = stage({
      view: Child,
      ref: 'child',
      [key]: heard,
      childViews: { view: Child, ref: 'grandchild' },
    });
    return { view, heard, ...view.refs };
  }

  it('.once hears the first', () => {
    const { child, heard } = nested('onpicked.once');
    child.invoke('picked', 1);
    child.invoke('picked', 2);
    expect(heard.mock.calls).toEqual([[1]]);
  });

  it('.self ignores what bubbles up', () => {
    const { child, grandchild, heard } = nested('onpicked.self');
    grandchild.fire('picked', 1);
    child.fire('picked', 2);
    expect(heard.mock.calls).toEqual([[2]]);
  });

  it('.stop ends the bubbling', () => {
    const { view, child, heard } = nested('onpicked.stop');
    view.on('picked', () => heard('too far'));
    child.fire('picked', 1);
    expect(heard.mock.calls).toEqual([[1]]);
  });
});
