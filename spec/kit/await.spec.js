import { Await } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { awaiting, Boundary } from '../server/support.js';
import { click, component, el, find, mount, nextTask, reported, stage, textOf } from '../support/dom.js';
import { deferred } from '../template/support.js';

const branches = { pending: 'Wait', resolved: (value) => `Got ${value}`, rejected: ({ message }) => message };
const settled = async (view) => nextTask().then(() => textOf(view));

it('is busy while pending, and then shows the value', async () => {
  const data = deferred();
  const view = mount(awaiting(() => data, branches));
  expect([textOf(view), view.getNode().getAttribute('aria-busy')]).toEqual(['Wait', 'true']);
  data.resolve('it');
  expect([await settled(view), view.getNode().getAttribute('aria-busy')]).toEqual(['Got it', null]);
});

it.each([
  ['rejects', () => Promise.reject(new Error('Oops'))],
  ['throws', () => expect.fail('Oops')],
])('shows the error when load %s', async (_, load) => {
  expect(await settled(mount(awaiting(load, branches)))).toBe('Oops');
});

it('shows a value as text without "resolved", and never as a layout', async () => {
  expect(await settled(mount(awaiting(() => '<b>')))).toBe('<b>');
  expect(await settled(mount(awaiting(() => ({ tagName: 'b', content: 'data' }))))).toBe('');
  expect(reported()).toHaveLength(1);
});

it('loads once however often its owner renders', async () => {
  const load = vi.fn(async () => 1);
  const layout = () => awaiting(() => load(), { ...branches, deps: ['same'] });
  const view = stage(layout());
  view.show(layout());
  await nextTask();
  view.show(layout());
  expect(await settled(view)).toBe('Got 1');
  expect(load).toHaveBeenCalledOnce();
});

it.each(['resolve', 'reject'])('loads again for new deps, and ignores a stale %s', async (settle) => {
  const data = [deferred(), deferred(), deferred()];
  const signals = [];
  const layout = (id) => awaiting((signal) => signals.push(signal) && data[id], { ...branches, deps: [id] });
  const view = stage(layout(0));
  view.show(layout(1));
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  expect(await settled(view)).toBe('Wait');
  data[1].resolve('new');
  await nextTask();
  data[0][settle](new Error('stale'));
  expect(await settled(view)).toBe('Got new');
  view.show(layout(2));
  expect(textOf(view)).toBe('Wait');
});

it('times out, aborts the load and ignores its late data', async () => {
  const data = deferred();
  const load = vi.fn(() => data);
  const view = mount(awaiting(load, { ...branches, timeout: 1 }));
  await expect.poll(() => textOf(view)).toBe('Await timed out after 1 ms');
  expect(load.mock.calls[0][0].reason.name).toBe('TimeoutError');
  data.resolve('late');
  expect(await settled(view)).toBe('Await timed out after 1 ms');
});

it('aborts quietly when it is dropped', async () => {
  const load = vi.fn(() => deferred());
  const view = stage(awaiting(load));
  view.show('Gone');
  expect(load.mock.calls[0][0].aborted).toBe(true);
  expect(await settled(view)).toBe('Gone');
});

it('shows a lazy view', async () => {
  const view = mount(awaiting(() => import('./lazy-view.js')));
  await expect.poll(() => textOf(view)).toBe('Lazy 0');
  click(find(view, 'button'));
  expect(await settled(view)).toBe('Lazy 1');
});

it('leaves the listeners, refs and view names in its layouts to its owner', async () => {
  const pick = vi.fn();
  const layout = awaiting(async () => 7, {
    pending: { ref: 'spinner' },
    resolved: (id) => el('a', { ref: 'link', onclick: ['pick', id] }, { view: 'Label' }),
  });
  const view = stage(layout, { pick, statics: { views: { Label: component('Label', () => 'label') } } });
  expect(Object.keys(view.refs)).toEqual(['spinner']);
  expect(await settled(view)).toBe('label');
  expect(Object.keys(view.refs)).toEqual(['link']);
  click(view.refs.link);
  expect([pick.mock.contexts[0] === view, pick.mock.calls[0][0]]).toEqual([true, 7]);
});

it('hands an error without "rejected" to the nearest boundary, or else reports it once', async () => {
  const failing = awaiting(() => Promise.reject(new Error('Oops')), { pending: 'Wait' });
  expect(await settled(mount({ view: Boundary, childViews: failing }))).toBe('Oops');
  expect(await settled(mount([failing]))).toBe('');
  expect(reported().map(({ message }) => message)).toEqual(['Oops']);
});

it('takes "pending" away when "rejected" passes the error on', async () => {
  const rejected = (error) => {
    throw error;
  };
  const view = mount([awaiting(() => Promise.reject(new Error('Oops')), { pending: 'Wait', rejected })]);
  expect(await settled(view)).toBe('');
  expect(reported().map(({ message }) => message)).toEqual(['Oops']);
});

it('says so when "load" is not a function', async () => {
  const view = mount({ view: Await, load: Promise.resolve(), ...branches });
  expect(await settled(view)).toBe('Await needs a function for "load"');
});

describe('loading again', () => {
  async function loaded(keepPrevious) {
    const loads = [];
    const load = () => loads[loads.push(deferred()) - 1];
    const node = (id) => ({
      view: Await,
      ref: 'data',
      keepPrevious,
      load,
      deps: [id],
      pending: 'wait',
      rejected: () => 'failed',
    });
    const view = stage(node(1));
    const shown = async () => {
      await nextTask();
      return [textOf(view), !!find(view, '[aria-busy=true]')];
    };
    loads[0].resolve('first');
    await nextTask();
    return { view, node, loads, shown };
  }

  it.each([
    [true, 'first'],
    [false, 'wait'],
  ])('with keepPrevious: %s shows "%s", for new deps and for reload', async (keepPrevious, meanwhile) => {
    const { view, node, loads, shown } = await loaded(keepPrevious);
    view.show(node(2));
    expect(await shown()).toEqual([meanwhile, true]);
    view.refs.data.reload();
    expect(await shown()).toEqual([meanwhile, true]);
    loads[2].resolve('third');
    loads[1].resolve('stale');
    expect(await shown()).toEqual(['third', false]);
  });

  it('replaces a kept result with a failure, and can try again', async () => {
    const { view, loads, shown } = await loaded(true);
    view.refs.data.reload();
    await nextTask();
    loads[1].reject(new Error('offline'));
    expect(await shown()).toEqual(['failed', false]);
    view.refs.data.reload();
    expect(await shown()).toEqual(['wait', true]);
  });
});
