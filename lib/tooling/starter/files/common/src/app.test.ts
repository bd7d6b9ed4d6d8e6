import { cleanup, mount, settle } from 'viewright/testing';
import { afterEach, expect, test } from 'vitest';
import { App } from './app.js';

afterEach(cleanup);

test('counts a task as done when its box is ticked', async () => {
  const page = mount(App).getNode();
  const status = () => page.querySelector('[role=status]')?.textContent;
  expect(status()).toBe('1 of 3 done');

  page.querySelector<HTMLElement>('[type=checkbox]:not(:checked)')?.click();
  await settle();

  expect(status()).toBe('2 of 3 done');
});
