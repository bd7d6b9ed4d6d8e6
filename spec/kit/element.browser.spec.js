import { expect, it } from 'vitest';
import { openPage } from '../support/browser.js';

async function open() {
  const page = await openPage({ html: '<p id="one"><name-field></name-field></p><p id="two"></p>' });
  await page.evaluate(() => {
    const { bind, Container, defineElement, Store } = viewright;
    window.log = [];
    window.store = new Store({});
    class Field extends Container {
      static events = ['input'];
      state = { name: '' };
      render() {
        store.watch(this);
        const oninput = () => this.invoke('input', this.state.name);
        this.setLayout({ tagName: 'input', ...bind(this, 'name'), oninput });
      }
      onDestroy() {
        log.push('destroyed');
      }
    }
    defineElement('name-field', Field, { styles: 'input { width: 123px }' });
    document.addEventListener('input', ({ detail }) => log.push(detail));
    window.field = () => document.querySelector('name-field');
    window.input = () => field().shadowRoot.querySelector('input');
  });
  return page;
}

it('is styled, tells the page of each keystroke once, and keeps its state when it is moved', async () => {
  const page = await open();
  await page.evaluate('input().focus()');
  await page.keyboard.type('ab');
  await page.evaluate('two.append(field()), input().focus()');
  await page.keyboard.press('End');
  await page.keyboard.type('c');
  expect(await page.evaluate('[log, getComputedStyle(input()).width]')).toEqual([
    ['a', 'ab', 'abc'],
    '123px',
  ]);
});

it('keeps its styles in another document', async () => {
  const page = await open();
  const width = await page.evaluate(async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    await new Promise((resolve) => setTimeout(resolve, 100));
    const element = frame.contentDocument.body.appendChild(field());
    return frame.contentWindow.getComputedStyle(element.shadowRoot.querySelector('input')).width;
  });
  expect(width).toBe('123px');
});

it('destroys its view once the element is forgotten, though a Store knows the view', async () => {
  const page = await open();
  const session = await page.context().newCDPSession(page);
  await page.evaluate('field().remove()');
  await expect
    .poll(async () => {
      await session.send('HeapProfiler.collectGarbage');
      return page.evaluate('log');
    })
    .toEqual(['destroyed']);
});
