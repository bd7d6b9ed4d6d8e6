import { defineElement } from 'viewright';
import { describe, expect, it } from 'vitest';
import { revive, served } from '../hydrate/support.js';
import { captureWarnings, component, el, nextTask, scratch } from '../support/dom.js';

let count = 0;
const newTag = () => `x-test${count++}`;

/** Defines an element for a view, and shows it with this HTML inside its start tag and between its tags. */
function show(layoutOf, members, options, attributes = '', children = '') {
  const tag = newTag();
  const views = [];
  const onInitialize = function () {
    views.push(this);
  };
  defineElement(tag, component('Widget', layoutOf, { onInitialize, ...members }), options);
  const container = scratch();
  container.innerHTML = `<${tag} ${attributes}>${children}</${tag}>`;
  return { element: container.firstChild, view: views[0], views };
}

const nothing = () => null;

describe('defineElement', () => {
  it('reads attributes as their types say, as they come, change and go', async () => {
    const attributes = { label: String, maxCount: Number, isOpen: Boolean, isDim: Boolean, list: JSON.parse };
    const { element, view } = show(nothing, {}, { attributes }, 'label="" max-count="3" is-open list="[1]"');
    expect(view.props).toEqual({ label: '', maxCount: 3, isOpen: true, isDim: false, list: [1] });
    element.setAttribute('max-count', '4');
    for (const name of ['label', 'is-open']) element.removeAttribute(name);
    await nextTask();
    expect(view.props).toEqual({ maxCount: 4, isOpen: false, isDim: false, list: [1] });
  });

  it('reads a listed attribute by the type of its default, and goes back to that', async () => {
    const statics = { defaults: { size: 1, isOn: false } };
    const { element, view } = show(
      nothing,
      { statics },
      { attributes: ['size', 'isOn', 'id'] },
      'size=2 is-on id=7',
    );
    expect(view.props).toEqual({ size: 2, isOn: true, id: '7' });
    element.removeAttribute('size');
    await nextTask();
    expect([view.props.size, element.size]).toEqual([1, 1]);
  });

  it('reads text that a framework gives to a number or a boolean property', async () => {
    const { element, view } = show(
      nothing,
      {},
      { attributes: { a: Number, b: Number, c: Boolean, d: String } },
    );
    Object.assign(element, { a: '3', b: '', c: 'c', d: '4' });
    await nextTask();
    expect(view.props).toEqual({ a: 3, c: true, d: '4' });
  });

  it('hides a native event of a declared name that does not bubble', () => {
    const { element } = show(() => el('input'), { statics: { events: ['focus'] } });
    const heard = [];
    element.addEventListener('focus', (event) => heard.push(event));
    element.shadowRoot.querySelector('input').dispatchEvent(new Event('focus', { composed: true }));
    expect(heard).toEqual([]);
  });

  it('takes properties, and renders once for several', async () => {
    const shown = [];
    const { element } = show(({ props }) => void shown.push({ ...props }), {}, { properties: ['a', 'b'] });
    const items = [{}];
    Object.assign(element, { a: items, b: null });
    await nextTask();
    expect(shown).toEqual([{}, { a: items, b: null }]);
    expect(element.a).toBe(items);
  });

  it('keeps a property that was set before it was defined, over the attribute', async () => {
    const tag = newTag();
    const element = scratch().appendChild(document.createElement(tag));
    element.setAttribute('label', 'attribute');
    element.label = 'property';
    defineElement(
      tag,
      component('Label', ({ props }) => props.label),
      { attributes: ['label'] },
    );
    expect(element.shadowRoot.textContent).toBe('property');
    element.setAttribute('label', 'later');
    await nextTask();
    expect(element.shadowRoot.textContent).toBe('later');
  });

  it('dispatches declared events, and hides native ones of the same name', () => {
    const { element, view } = show(() => el('input'), { statics: { events: ['input'] } });
    const details = [];
    element.parentNode.addEventListener('input', (event) => details.push(event.detail));
    view.invoke('input').invoke('input', [1]).fire('input', 1, 2);
    element.shadowRoot
      .querySelector('input')
      .dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    expect(details).toEqual([null, [1], [1, 2]]);
  });

  it('fills slots with its children as they come and go, and leaves those where they are', async () => {
    const layoutOf = (view) => [el('h1', {}, view.slot('title') ?? 'Untitled'), view.slot() ?? 'Empty'];
    const { element } = show(layoutOf, {}, {}, '', ' <b slot="title">T</b> ');
    const title = element.firstElementChild;
    expect(element.shadowRoot.querySelector('h1 slot').assignedNodes()).toEqual([title]);
    expect(element.shadowRoot.textContent).toBe('Empty');
    title.removeAttribute('slot');
    await nextTask();
    expect([element.shadowRoot.textContent, title.assignedSlot.name]).toEqual(['Untitled', '']);
  });

  it('keeps its view through a move, and through a time off the page', async () => {
    const log = [];
    const hooks = { onSetup: () => log.push('setup'), onTeardown: () => log.push('teardown') };
    const { element, views } = show(({ props }) => el('p', {}, props.text), hooks, { properties: ['text'] });
    const paragraph = element.shadowRoot.querySelector('p');
    scratch().append(element);
    await nextTask();
    expect(log).toEqual(['setup']);
    element.remove();
    await nextTask();
    element.text = 'back';
    scratch().append(element);
    await nextTask();
    expect([log, views.length, paragraph.textContent]).toEqual([['setup', 'teardown', 'setup'], 1, 'back']);
    expect(element.shadowRoot.querySelector('p')).toBe(paragraph);
  });

  it('works as a node of a layout from a server', () => {
    const warnings = captureWarnings();
    const tag = newTag();
    const layout = el('p', {}, el(tag, { label: 'a' }, 'child'));
    const container = served(layout);
    defineElement(
      tag,
      component('Label', (view) => [view.props.label, view.slot()]),
      { attributes: ['label'] },
    );
    revive(layout, container);
    const element = container.querySelector(tag);
    expect([element.shadowRoot.textContent, element.textContent, warnings]).toEqual(['a', 'child', []]);
  });

  it('refuses what is no view, and what cannot read an attribute', () => {
    expect(() => defineElement(newTag(), class {})).toThrow('needs a View class');
    const define = () => defineElement(newTag(), component('A', nothing), { attributes: { size: 'number' } });
    expect(define).toThrow('a function for its attribute "size"');
  });
});
