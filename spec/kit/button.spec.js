import { Button } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { click, el, expectSame, find, mount, reported, stage, textOf } from '../support/dom.js';

describe('Button', () => {
  it('is a real button labelled by value, as text', () => {
    const view = stage({ view: Button, value: 'Save' });
    const node = find(view, 'button');
    view.show({ view: Button, value: '<b>Saved</b>' });
    expect(node.textContent).toBe('<b>Saved</b>');
  });

  it.each([
    ['a name', () => 'save', []],
    ['a function', (save) => save, []],
    ['bound', () => ['save', 7], [7]],
  ])('calls an action that is %s on the owner, with the button and the event', (_, actionFor, bound) => {
    const save = vi.fn();
    const view = stage({ view: Button, ref: 'button', value: 'Save', action: actionFor(save) }, { save });
    const event = click(view.refs.button);
    expect(save).toHaveBeenCalledOnce();
    expectSame(save.mock.calls[0], [...bound, view.refs.button, event]);
    expect(save.mock.contexts[0]).toBe(view);
  });

  it('follows a changed action, beside onclick', () => {
    const view = stage({ view: Button, action: ['note', 'old'] }, { note: vi.fn() });
    view.show({ view: Button, action: ['note', 'new'], onclick: ['note', 'click'] });
    click(find(view, 'button'));
    expect(view.note.mock.calls.map(([which]) => which).sort()).toEqual(['click', 'new']);
  });

  it('names a missing action when it is built', () => {
    const view = stage(null);
    const errors = [];
    try {
      view.show({ view: Button, action: 'svae' });
    } catch (error) {
      errors.push(error);
    }
    expect([...errors, ...reported()].map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Stage.*"svae"/),
    ]);
  });

  it('reports an action that rejects', async () => {
    const failure = new Error('no luck');
    click(mount({ view: Button, action: () => Promise.reject(failure) }));
    await expect.poll(reported).toEqual([failure]);
  });

  it('does nothing while disabled', () => {
    const action = vi.fn();
    const view = stage(null);
    for (const disabled of [true, false]) {
      view.show({ view: Button, action, disabled });
      find(view, 'button').click();
      expect(action).toHaveBeenCalledTimes(disabled ? 0 : 1);
    }
  });

  it.each([
    [undefined, 0],
    ['submit', 1],
  ])('of type %s submits its form %i times', (type, times) => {
    const submitted = vi.fn();
    find(stage(el('form', { 'onsubmit.prevent': submitted }, { view: Button, type })), 'button').click();
    expect(submitted).toHaveBeenCalledTimes(times);
  });

  it('shows its children', () => {
    expect(textOf(mount({ view: Button, childViews: el('b', { content: 'Go' }) }))).toBe('Go');
  });
});
