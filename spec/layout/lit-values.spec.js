import { html, noChange, nothing } from 'lit-html';
import { AsyncDirective, directive } from 'lit-html/async-directive.js';
import { classMap } from 'lit-html/directives/class-map.js';
import { live } from 'lit-html/directives/live.js';
import { builder, Container } from 'viewright';
import { renderToString } from 'viewright/server';
import { describe, expect, it } from 'vitest';
import { el, markup, mount, stage, textOf } from '../support/dom.js';

const PLACES = {
  'an attribute': (value) => ({ title: value }),
  'an array in an attribute': (value) => ({ title: [value] }),
  className: (value) => ({ className: value }),
  'a list of classes': (value) => ({ className: [value] }),
  'a map of classes': (value) => ({ className: { on: value } }),
  style: (value) => ({ style: value }),
  'a style property': (value) => ({ style: { color: value } }),
  value: (value) => ({ value }),
  checked: (value) => ({ checked: value }),
  props: (value) => ({ props: { title: value } }),
  ref: (value) => ({ ref: value }),
  'a listener': (value) => ({ onclick: value }),
};

describe.each(Object.entries(PLACES))('as %s', (_, keysFor) => {
  it('nothing is no value', () => {
    const layout = el('input', keysFor(nothing));
    expect(markup(stage(layout)).replace(' title=""', '')).toBe('<input>');
    expect(renderToString(layout).replace(' title=""', '')).toBe('<input>');
  });

  it.each([
    ['noChange', noChange],
    ['a template', html`a`],
    ['a directive', classMap({ a: true })],
    ['live', live('a')],
  ])('%s is refused', (_, value) => {
    const view = stage('before');
    expect(() => view.show(el('input', keysFor(value)))).toThrow(/^Stage/);
    expect(markup(view)).toBe('before');
  });
});

it('hands a template to a custom element’s property', () => {
  const header = html`<b></b>`;
  expect(stage(el('x-card', { props: { header } })).getNode().firstChild.header).toBe(header);
});

describe('noChange', () => {
  it.each([
    ['a template', { content: html`<b>x</b>` }, { content: noChange }],
    ['text', { content: 'x' }, { content: noChange }],
    ['a child', { childViews: el('b', { content: 'x' }) }, { childViews: noChange }],
    ['a view', { childViews: { view: Container, content: 'x' } }, { childViews: noChange }],
  ])('keeps %s', (_, before, after) => {
    const view = stage(el('p', before));
    for (const keys of [after, after, before]) {
      view.show(el('p', keys));
      expect(textOf(view)).toBe('x');
    }
  });
});

it('pauses async directives while their view is torn down, at any depth', () => {
  const log = [];
  const probe = directive(
    class extends AsyncDirective {
      render() {
        log.push(this.isConnected ? 'render' : 'render while off');
      }
      disconnected() {
        log.push('off');
      }
      reconnected() {
        log.push('on');
      }
    },
  );
  const child = builder.build({ childViews: { view: Container, ref: 'inner', content: html`${probe()}` } });
  const parent = mount({ view: Container }).add(child);
  parent.removeChild(child);
  child.refs.inner.setLayout(el('b', { content: probe() }));
  parent.add(child);
  parent.teardown();
  expect(log).toEqual(['render', 'off', 'render while off', 'on', 'off']);
});
