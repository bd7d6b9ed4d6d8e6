import { Container, createContext, flush, Portal } from 'viewright';
import { describe, expect, it } from 'vitest';
import { revive, served } from '../hydrate/support.js';
import {
  captureWarnings,
  click,
  component,
  el,
  find,
  mount,
  nextTask,
  reported,
  scratch,
  stage,
} from '../support/dom.js';

const portal = (to, ...childViews) => ({ view: Portal, to, childViews });

describe('Portal', () => {
  it("shows its children after what the target holds, and keeps its siblings' order", () => {
    const target = scratch();
    target.innerHTML = '<hr>';
    const layout = (ids) =>
      ids.map((id) => (id ? el('i', { key: id }, id) : { ...portal(target, 'P'), key: 0 }));
    const view = stage(layout(['a', '', 'b']));
    view.show(layout(['b', 'c', '', 'a']));
    expect([view.getContent(), target.innerHTML]).toEqual(['bca', '<hr><div>P</div>']);
  });

  it.each([
    ['dropped', (view) => view.show(null)],
    ['torn down', (view) => view.teardown()],
    ['destroyed with its owner', (view) => view.destroy()],
  ])('leaves nothing behind when %s', (_how, end) => {
    const target = scratch();
    end(stage(el('p', {}, portal(target, portal(target, 'inner'), 'outer'))));
    expect(target.childNodes).toHaveLength(0);
  });

  it('comes back with the same elements when it is set up again, and never before it is placed', () => {
    const target = scratch();
    const view = new (component('Page', () => portal(target, el('input'))))();
    expect([view.getNode().innerHTML, target.innerHTML]).toEqual(['', '']);
    const input = view.placeIn(scratch()) && find(target, 'input');
    view.teardown().setup();
    expect(find(target, 'input')).toBe(input);
    view.destroy();
  });

  it('takes a selector for an element of the same layout, a view, or nothing for the body', () => {
    const view = stage([
      portal('#later', 'a'),
      el('aside', { id: 'later', ref: 'aside' }),
      el('nav', { ref: 'nav' }),
    ]);
    const element = find(view, 'aside > div');
    view.show([portal(view.refs.nav, 'b'), el('aside', { id: 'later' }), el('nav', { ref: 'nav' })]);
    expect(find(view, 'nav > div')).toBe(element);
    view.show([portal(undefined, 'c')]);
    expect([document.body.lastChild, element.textContent]).toEqual([element, 'c']);
  });

  it('keeps owner, context, fire and boundary with the layout', () => {
    const theme = createContext();
    const heard = [];
    const Child = component('Child', (view) => el('button', { onclick: 'press' }, theme.get(view)), {
      press() {
        this.fire('pressed');
        throw new Error('Ouch');
      },
    });
    const target = scratch();
    stage(portal(target, { view: Child }, el('a', { onclick: 'own' })), {
      onInitialize() {
        theme.provide(this, 'dark');
        this.on('pressed', () => heard.push('fired'));
      },
      own: () => heard.push('owner'),
      onError: ({ message }) => heard.push(message),
    });
    click(find(target, 'button'));
    click(find(target, 'a'));
    expect([target.textContent, ...heard]).toEqual(['dark', 'fired', 'Ouch', 'owner']);
  });

  it('makes HTML from inside an svg, and SVG for one', () => {
    const target = scratch();
    target.innerHTML = '<svg id="chart"></svg>';
    stage([el('svg', {}, portal(target, el('a'))), { ...portal('#chart', el('a')), tagName: 'g' }]);
    const [inSvg, inHtml] = target.querySelectorAll('a');
    expect([inSvg instanceof SVGElement, inHtml instanceof HTMLElement]).toEqual([true, true]);
  });

  it.each([
    ['#nowhere', 'found no element for "#nowhere"'],
    [null, 'and got null'],
    ['#mine', 'found no element'],
  ])('reports a target of %j, and shows the rest', async (to, message) => {
    const view = stage(['before', portal(to, el('p', { id: 'mine' }, 'lost'))]);
    await nextTask();
    expect(reported().map(String)).toEqual([expect.stringContaining(message)]);
    expect(view.getContent()).toBe('before');
  });

  it.each([
    ['gets new text', (count) => el('p', { id: 'mine', content: count })],
    ['is made anew', (count) => el('p', { id: 'mine', key: count, content: count })],
  ])('goes back into a target that %s', async (_how, targetFor) => {
    const view = stage([targetFor(1), portal('#mine', 'P')]);
    view.show([targetFor(2), portal('#mine', 'P')]);
    await nextTask();
    expect(find(view, '#mine').textContent).toBe('2P');
  });

  it('waits for a target that a render still to come brings', async () => {
    const Bar = component('Bar', ({ props }) => props.isOpen && el('p', { id: 'bar' }));
    const bar = mount({ view: Bar }).setProps({ isOpen: true });
    stage(portal('#bar', 'P'));
    await nextTask();
    expect([bar.getContent(), reported()]).toEqual(['P', []]);
  });

  it("is written in place by a server, and moves the server's elements as it hydrates", () => {
    const warnings = captureWarnings();
    const target = Object.assign(scratch(), { id: 'target' });
    class Page extends Container {
      state = { count: 0 };
      render() {
        const onclick = () => this.update(({ count }) => ({ count: count + 1 }));
        this.setLayout(['a', portal('#target', el('button', { onclick }, this.state.count)), 'b']);
      }
    }
    const container = served({ view: Page });
    const button = find(container, 'button');
    expect(container.textContent).toBe('a0b');
    revive({ view: Page }, container);
    click(button);
    flush();
    expect([container.textContent, find(target, 'button'), button.textContent]).toEqual(['ab', button, '1']);
    expect(warnings).toEqual([]);
  });
});
