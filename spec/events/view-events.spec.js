import { describe, expect, it, vi } from 'vitest';
import { click, component, define, dispatch, el, expectSame, stage } from '../support/dom.js';

/** Stage > Branch > Leaf, and a sibling of the branch. `log` notes who hears `ping`. */
function family() {
  const Leaf = define('Leaf');
  const Branch = component('Branch', () => el('p', {}, { view: Leaf, ref: 'leaf' }));
  const root = stage([
    { view: Branch, ref: 'branch' },
    { view: define('Sibling'), ref: 'sibling' },
  ]);
  const { branch, sibling } = root.refs;
  const views = { root, branch, leaf: branch.refs.leaf, sibling };
  const log = [];
  for (const [name, view] of Object.entries(views))
    view.on('ping', (...args) => log.push([name, ...args].join(' ')));
  return { ...views, log };
}

describe('reach', () => {
  it.each(['invoke', 'emit'])('%s stays on the view', (send) => {
    const { branch, log } = family();
    branch[send]('ping', 1, 2);
    expect(log).toEqual(['branch 1 2']);
  });

  it('fire goes on to each parent in turn', () => {
    const { leaf, log } = family();
    leaf.fire('ping', 1);
    expect(log).toEqual(['leaf 1', 'branch 1', 'root 1']);
  });

  it('broadcast reaches every descendant and not the sender', () => {
    const { root, log } = family();
    root.broadcast('ping', 1);
    expect(log.sort()).toEqual(['branch 1', 'leaf 1', 'sibling 1']);
  });

  it("calls the owner's listener with the arguments untouched", () => {
    const view = stage(
      { view: define('Row'), ref: 'row', onremoved: ['forget', 'bound'] },
      { forget: vi.fn() },
    );
    const payload = { id: 1 };
    view.refs.row.invoke('removed', payload);
    expectSame(view.forget.mock.calls[0], ['bound', payload]);
    expect(view.forget.mock.contexts[0]).toBe(view);
  });

  it('bubbles through the parent, not the owner, from inside a slot', () => {
    const log = [];
    const view = stage({
      view: define('Panel'),
      onping: () => log.push('panel'),
      childViews: { view: define('Item'), ref: 'item' },
    });
    view.on('ping', () => log.push('owner'));
    view.refs.item.fire('ping');
    expect(log).toEqual(['panel', 'owner']);
  });

  it('follows a listener that is swapped or dropped by a later layout', () => {
    const Row = define('Row');
    const view = stage({ view: Row, ref: 'row', onping: ['note', 'a'] }, { note: vi.fn() });
    for (const next of [{ onping: ['note', 'b'] }, {}]) {
      view.show({ view: Row, ref: 'row', ...next });
      view.refs.row.invoke('ping');
    }
    expect(view.note.mock.calls).toEqual([['b']]);
  });

  it('keeps listeners out of props', () => {
    const view = stage({ view: define('Row'), ref: 'row', title: 'a', onping() {}, onclick() {} });
    expect(view.refs.row.props).toEqual({ title: 'a' });
  });
});

describe('on, once and off', () => {
  it('chain, and call with the view listened on', () => {
    const { leaf, branch } = family();
    const [always, first, never] = [vi.fn(), vi.fn(), vi.fn()];
    expect(branch.on('ping', always).once('ping', first).on('ping', never).off('ping', never)).toBe(branch);
    leaf.fire('ping');
    leaf.fire('ping');
    expect([always, first, never].map((spy) => spy.mock.calls.length)).toEqual([2, 1, 0]);
    expect(always.mock.contexts[0]).toBe(branch);
  });

  it('off removes a once listener', () => {
    const heard = vi.fn();
    family().leaf.once('ping', heard).off('ping', heard).invoke('ping');
    expect(heard).not.toHaveBeenCalled();
  });

  it('filter by the module where the event began', () => {
    const { root, leaf, sibling } = family();
    const [always, first] = [vi.fn(), vi.fn()];
    root.on('ping', 'Leaf', always).once('ping', 'Leaf', first);
    sibling.fire('ping', 0);
    leaf.fire('ping', 1);
    leaf.fire('ping', 2);
    root.off('ping', 'Leaf', always);
    leaf.fire('ping', 3);
    expect(always.mock.calls).toEqual([[1], [2]]);
    expect(first.mock.calls).toEqual([[1]]);
  });

  it('once runs once even when it sends its own event', () => {
    const { leaf } = family();
    const again = vi.fn(() => leaf.invoke('ping'));
    leaf.once('ping', again).invoke('ping');
    expect(again).toHaveBeenCalledOnce();
  });

  it.each(['constructor', '__proto__', 'toString', 'error'])('treat %s as any other name', (name) => {
    const { leaf } = family();
    const heard = vi.fn();
    leaf.invoke(name);
    leaf.on(name, heard).invoke(name);
    expect(heard).toHaveBeenCalledOnce();
  });
});

describe('this.event', () => {
  it('gives the type and the view where it began', () => {
    const { root, leaf } = family();
    let seen;
    root.on('ping', () => (seen = root.event));
    leaf.fire('ping');
    expectSame([seen.type, seen.target], ['ping', leaf]);
    expect(root.event).toBeFalsy();
  });

  it("is on the owner for a layout's listener", () => {
    let target;
    const view = stage({ view: define('Row'), ref: 'row', onping: () => (target = view.event.target) });
    view.refs.row.invoke('ping');
    expect(target).toBe(view.refs.row);
  });

  it("stops the bubbling after the current view's listeners", () => {
    const { branch, leaf, log } = family();
    branch.on('ping', () => branch.event.stopPropagation()).on('ping', () => log.push('still branch'));
    leaf.fire('ping');
    expect(log).toEqual(['leaf', 'branch', 'still branch']);
  });

  it('is separate for a nested event', () => {
    const { branch, leaf, log } = family();
    branch.on('inner', () => {
      log.push(branch.event.type);
      branch.event.stopPropagation();
    });
    branch.on('ping', () => {
      leaf.fire('inner');
      log.push(branch.event.type);
    });
    leaf.fire('ping');
    expect(log).toEqual(['leaf', 'branch', 'inner', 'ping', 'root']);
  });
});

describe('changes during a dispatch', () => {
  it('skips nobody when a listener removes itself', () => {
    const { leaf, log } = family();
    const leave = () => leaf.off('ping', leave);
    leaf
      .on('ping', leave)
      .on('ping', () => log.push('last'))
      .invoke('ping');
    expect(log).toEqual(['leaf', 'last']);
  });

  it('does not call a listener that was just removed', () => {
    const { leaf } = family();
    const removed = vi.fn();
    leaf
      .on('ping', () => leaf.off('ping', removed))
      .on('ping', removed)
      .invoke('ping');
    expect(removed).not.toHaveBeenCalled();
  });

  it('keeps a new listener for the next event', () => {
    const { leaf } = family();
    const added = vi.fn();
    leaf.once('ping', () => leaf.on('ping', added));
    leaf.invoke('ping', 1);
    leaf.invoke('ping', 2);
    expect(added.mock.calls).toEqual([[2]]);
  });

  it('calls nothing on a destroyed view, and still reaches the living', () => {
    const { branch, leaf, log } = family();
    leaf.on('ping', () => branch.destroy()).on('ping', () => log.push('dead'));
    leaf.fire('ping');
    expect(log).toEqual(['leaf', 'root']);
  });

  it('broadcasts past a view that destroys itself', () => {
    const { root, branch, log } = family();
    branch.on('ping', () => branch.destroy());
    root.broadcast('ping');
    expect(log).toEqual(['branch', 'sibling']);
  });
});

describe('declared events', () => {
  const Base = define('Base', { statics: { events: ['opened'] } });
  const Dialog = define('Dialog', { statics: { events: ['closed', 'change'] } }, Base);

  it('are inherited and merged', () => {
    const heard = vi.fn();
    const { dialog } = stage({ view: Dialog, ref: 'dialog', onopened: heard, onclosed: heard }).refs;
    dialog.invoke('opened');
    dialog.invoke('closed');
    expect(heard).toHaveBeenCalledTimes(2);
    expect(() => new Base().invoke('closed')).toThrow(/"closed"/);
  });

  it.each(['invoke', 'emit', 'fire', 'broadcast'])('hold %s to the declared names', (send) => {
    const { dialog } = stage({ view: Dialog, ref: 'dialog' }).refs;
    expect(() => dialog[send]('clsed')).toThrow(/^Dialog.*"clsed"/);
  });

  it('leave room for DOM and lifecycle listeners', () => {
    const log = [];
    const view = stage({
      view: Dialog,
      ref: 'dialog',
      onsetup: () => log.push('setup'),
      onclick: () => log.push('click'),
      ontouchstart: () => log.push('touch'),
      onfocusin: () => log.push('focus'),
    });
    click(view.refs.dialog);
    dispatch(view.refs.dialog, 'touchstart');
    dispatch(view.refs.dialog, 'focusin');
    expect(log).toEqual(['setup', 'click', 'touch', 'focus']);
  });

  it('hide a DOM event of the same name', () => {
    const heard = vi.fn();
    const { dialog } = stage({ view: Dialog, ref: 'dialog', onchange: heard }).refs;
    dialog.listen('change', heard);
    dispatch(dialog, 'change');
    dialog.invoke('change', 'mine');
    expect(heard.mock.calls).toEqual([['mine'], ['mine']]);
  });

  it("let a descendant's event bubble through", () => {
    const heard = vi.fn();
    const view = stage({ view: Dialog, childViews: { view: define('Free'), ref: 'free' } }).on(
      'anything',
      heard,
    );
    view.refs.free.fire('anything');
    expect(heard).toHaveBeenCalledOnce();
  });
});
