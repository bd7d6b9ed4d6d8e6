import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { listen } from '../../scripts/listen.js';

/** A promise with its `resolve` and `reject`, so that a test decides what arrives when. */
export function deferred() {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return Object.assign(promise, settlers);
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** The URL of a server on loopback that lasts for one test. */
export async function serve(respond) {
  const { url, close } = await listen(createServer(respond));
  onTestFinished(close);
  return url;
}
