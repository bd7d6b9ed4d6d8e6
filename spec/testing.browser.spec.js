import { expect, it } from 'vitest';
import { openPage } from './support/browser.js';

it.each([
  [
    'development',
    false,
    ['dom "click" from Saver > Saver.save', 'invoke "saved" from Saver, heard by no listener'],
  ],
  ['production', true, []],
])('mounts, records, settles and cleans up in the %s build', async (_, production, routes) => {
  const page = await openPage({ production });
  const seen = await page.evaluate(async () => {
    const { Container, trace } = window.viewright;
    const { cleanup, mount, record, settle } = window.testing;
    class Saver extends Container {
      state = { label: 'Save' };
      render() {
        this.setLayout({ tagName: 'button', ref: 'button', content: this.state.label, onclick: 'save' });
      }
      async save() {
        await new Promise((resolve) => setTimeout(resolve, 20));
        this.update(() => ({ label: 'Saved' }));
        this.invoke('saved', 7);
      }
    }
    const routes = [];
    trace(({ summary }) => routes.push(summary));
    const saver = mount(Saver);
    saver.refs.button.getNode().click();
    await settle();
    const text = document.body.textContent;
    const events = record(saver).map(({ type, args }) => [type, args]);
    cleanup();
    return { text, events, routes, left: document.body.childElementCount };
  });
  expect(seen).toEqual({ text: 'Saved', events: [['saved', [7]]], routes, left: 0 });
});
