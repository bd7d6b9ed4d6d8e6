import { expect, it, onTestFinished } from 'vitest';
import { startDemoServer } from '../../scripts/demo-server/server.js';

it('serves Chromium’s specs demos whose literals are planned once', async () => {
  const { url, close } = await startDemoServer({ optimize: true });
  onTestFinished(close);
  const script = await (await fetch(`${url}kanban/main.js`)).text();
  expect(script.match(/_plan\d+ \?\?= /g).length).toBeGreaterThan(15);
});
