import { Builder } from 'viewright';
import { cleanup, mount, record, settle } from 'viewright/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { click, component, define, expectSame, find, reported, scratch, textOf } from './support/dom.js';

afterEach(() => {
  vi.useRealTimers();
  cleanup();
});

const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const Label = component('Label', ({ props }) => props.text ?? 'Empty');

/** A view whose button shows what `load` resolves to. */
const loader = (load, members) =>
  component('Loader', ({ state }) => ({ tagName: 'button', content: state.text, onclick: 'load' }), {
    state: { text: 'Idle' },
    async load() {
      const text = await load();
      this.update(() => ({ text }));
    },
    ...members,
  });

describe('mount', () => {
  it.each([
    ['a class', () => Label, 'Empty'],
    ['a view node', () => ({ view: Label, text: 'Node' }), 'Node'],
    ['a view', () => new Label({ text: 'View' }), 'View'],
    ['a plain node', () => ({ tagName: 'p', content: 'Plain' }), 'Plain'],
    ['an array', () => ['a', { view: Label, text: 'b' }], 'ab'],
  ])('shows %s in the document', (_, layout, text) => {
    const view = mount(layout());
    expect([textOf(view), view.getNode().isConnected]).toEqual([text, true]);
  });

  it('sets the view up once it is in the document', () => {
    const seen = [];
    mount(
      define('Probe', {
        onSetup() {
          seen.push(this.getNode().isConnected);
        },
      }),
    );
    expect(seen).toEqual([true]);
  });

  it('takes an owner, a container and a builder', () => {
    const [owner, container] = [{ save: vi.fn() }, scratch()];
    const builder = new Builder().register({ Label });
    const view = mount({ view: 'Label', onclick: 'save' }, { owner, container, builder });
    click(view);
    expect(owner.save).toHaveBeenCalledOnce();
    expect(view.getNode().parentNode).toBe(container);
  });

  it('throws the error of a first render, and leaves nothing behind', () => {
    const Broken = component('Broken', () => ({ onclick: 'missing' }));
    expect(() => mount(Broken)).toThrow('missing');
    expect(document.body.innerHTML).toBe('');
  });
});

describe('record', () => {
  const sent = (view) => record(view).map(({ type, args }) => [type, ...args]);

  it('goes back to the creation of a mounted view, without lifecycle events', () => {
    const view = mount(
      define('Eager', {
        onInitialize() {
          this.invoke('born', 1);
        },
        onSetup() {
          this.fire('shown', 2, 3);
        },
      }),
    );
    expect(sent(view)).toEqual([
      ['born', 1],
      ['shown', 2, 3],
    ]);
  });

  it('lists events as they begin, even one whose listener destroys the view', () => {
    const view = mount({
      view: define('Sender'),
      onone: () => view.broadcast('two'),
      ongone: () => view.destroy(),
    });
    view.invoke('one').invoke('gone');
    expect(sent(view)).toEqual([['one'], ['two'], ['gone']]);
  });

  it('is live, and has what bubbles through but not what a child invokes', () => {
    const view = mount(component('Form', () => ({ view: Label, ref: 'label' })));
    const { label } = view.refs;
    const events = record(view);
    label.invoke('private');
    label.fire('public');
    expect(events.map(({ type }) => type)).toEqual(['public']);
    expectSame(
      events.map(({ target }) => target),
      [label],
    );
  });

  it('starts at the first call for any other view, and outlasts off()', () => {
    const { label } = mount(component('Form', () => ({ view: Label, ref: 'label' }))).refs;
    label.invoke('before');
    record(label);
    label.off();
    label.invoke('after');
    expect(sent(label)).toEqual([['after']]);
  });
});

describe('settle', () => {
  it('waits for an async listener and the render that follows', async () => {
    const view = mount(loader(() => delay(20).then(() => 'Loaded')));
    click(find(view, 'button'));
    await settle();
    expect(textOf(view)).toBe('Loaded');
  });

  it('waits for an async hook', async () => {
    const view = mount(
      loader(() => delay(20).then(() => 'Loaded'), {
        onSetup() {
          return this.load();
        },
      }),
    );
    await settle();
    expect(textOf(view)).toBe('Loaded');
  });

  it('resolves after a listener rejects, whose error is reported once', async () => {
    const error = new Error('Offline');
    const view = mount(
      loader(() => delay(5).then(() => Promise.reject(error))),
      { container: scratch() },
    );
    click(find(view, 'button'));
    await settle();
    expect(reported()).toEqual([error]);
  });

  it('never times out on views that are at rest', async () => {
    mount(Label);
    await expect(settle({ timeout: 0 })).resolves.toBeUndefined();
  });

  it('neither needs nor advances fake timers', async () => {
    vi.useFakeTimers();
    const view = mount(loader(() => delay(60_000).then(() => 'Late')));
    click(find(view, 'button'));
    await expect(settle({ timeout: 20 })).rejects.toThrow(/did not settle in 20 ms.*fake timer/);
    vi.advanceTimersByTime(60_000);
    await settle();
    expect(textOf(view)).toBe('Late');
  });

  it('works under fake timers where there is no MessageChannel', async () => {
    const view = mount(
      loader(async () => 'Loaded'),
      { container: scratch() },
    );
    vi.stubGlobal('MessageChannel', undefined);
    vi.useFakeTimers();
    click(find(view, 'button'));
    await settle();
    expect(textOf(view)).toBe('Loaded');
  });
});

describe('cleanup', () => {
  it('destroys each view once, and keeps a container that it was given', () => {
    const [onDestroy, container] = [vi.fn(), scratch()];
    const Probe = define('Probe', { onDestroy });
    mount(Probe);
    mount(Probe).destroy();
    mount(Probe, { container });
    cleanup();
    cleanup();
    expect(onDestroy).toHaveBeenCalledTimes(3);
    expectSame([...document.body.querySelectorAll('*')], [container]);
  });

  it('keeps unfinished work from holding up the next test', async () => {
    click(find(mount(loader(() => new Promise(() => {}))), 'button'));
    cleanup();
    await expect(settle({ timeout: 0 })).resolves.toBeUndefined();
  });
});
