/**
 * Helpers for the specs that run in jsdom, on top of viewright/testing. Whatever they mount is destroyed when
 * the test ends, and a reported error that the test did not take with `reported()` fails it.
 */
import { Container } from 'viewright';
import * as testing from 'viewright/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { preplanned } from './preplanned.js';

let session;

function currentSession() {
  if (session) return session;
  session = { errors: [], containers: [] };
  const { errors, containers } = session;
  vi.stubGlobal('reportError', (error) => errors.push(error));
  onTestFinished(() => {
    try {
      testing.cleanup();
    } finally {
      for (const container of containers) container.remove();
      vi.unstubAllGlobals();
      session = undefined;
    }
    expect(errors, 'errors that were reported but not expected').toEqual([]);
  });
  return session;
}

/** Takes the errors that reached `reportError` since the last call. */
export function reported() {
  return currentSession().errors.splice(0);
}

/** Silences `console.warn` for this test, and returns the live list of its messages. */
export function captureWarnings() {
  const warnings = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((...parts) => warnings.push(parts.join(' ')));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

/** An empty element in the document. */
export function scratch() {
  const container = document.body.appendChild(document.createElement('div'));
  currentSession().containers.push(container);
  return container;
}

/** Places a view that already exists. */
export function place(view, container) {
  currentSession();
  return testing.mount(view, { container });
}

/** Builds a layout and places its root view. */
export function mount(layout, owner) {
  currentSession();
  return testing.mount(layout, { owner });
}

/** A Container class with this name and these members. `statics` become static fields. */
export function define(name, { statics, state, ...members } = {}, Base = Container) {
  const Defined = class extends Base {
    constructor(props) {
      super(props);
      if (state) this.state = structuredClone(state);
    }
  };
  Object.defineProperty(Defined, 'name', { value: name });
  Object.assign(Defined.prototype, members);
  return Object.assign(Defined, statics);
}

/** A Container class whose layout is `layoutOf(view)`. The production project has it planned once. */
export function component(name, layoutOf, members) {
  return define(name, {
    render() {
      const layout = layoutOf(this);
      this.setLayout(__DEV__ ? layout : preplanned(this, layout));
    },
    ...members,
  });
}

/** A mounted view named Stage that owns `layout`. `stage.show(next)` renders another at once. */
export function stage(layout, members) {
  let current = layout;
  const Stage = component('Stage', () => current, {
    show(next) {
      current = next;
      this.refresh();
    },
    ...members,
  });
  return mount({ view: Stage });
}

/** A plain node: `el('a', { href }, ...childViews)`. */
export function el(tagName, keys, ...childViews) {
  return childViews.length ? { tagName, ...keys, childViews } : { tagName, ...keys };
}

const nodeOf = (target) => (target instanceof Node ? target : target.getNode());

export const find = (target, selector) => nodeOf(target).querySelector(selector);
export const findAll = (target, selector) => [...nodeOf(target).querySelectorAll(selector)];
export const textOf = (target) => nodeOf(target).textContent;

/** The markup inside a view or element, without marker comments. */
export const markup = (target) => nodeOf(target).innerHTML.replace(/<!--.*?-->/g, '');

/** Dispatches a bubbling, cancelable event and returns it. */
export function dispatch(target, type, init) {
  const Kind = type.startsWith('key') ? KeyboardEvent : /^(mouse|click)/.test(type) ? MouseEvent : Event;
  const event = new Kind(type, { bubbles: true, cancelable: true, composed: true, ...init });
  (target.getNode?.() ?? target).dispatchEvent(event);
  return event;
}

export const click = (target) => dispatch(target, 'click');

/** Replaces a field's text as a user would. */
export function type(field, text) {
  field.value = text;
  dispatch(field, 'input');
}

/** Resolves once pending microtasks and zero-delay timers have run. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** The error that `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return expect.fail('expected an error, but nothing was thrown');
}

/** Asserts that two lists hold the very same objects, where `toEqual` would accept look-alikes. */
export function expectSame(actual, expected) {
  expect(actual.map((item) => expected.indexOf(item))).toEqual(expected.map((_, index) => index));
}
