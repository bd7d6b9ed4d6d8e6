import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../project.js';
import { Bundles, type Outcome } from './bundles.js';

export type Handler = (request: IncomingMessage, response: ServerResponse) => void | Promise<void>;

/** Inside the project, so that a bundle finds the packages that it imports. */
const CACHE = join(root, 'node_modules/.cache');

/** The demos' own request handlers. Each build is run once, so a module keeps its state until it is edited. */
export class Handlers {
  readonly #bundles: Bundles;
  readonly #loaded = new WeakMap<Outcome, Promise<Handler>>();

  constructor(onRebuild?: () => void, optimize = false) {
    this.#bundles = new Bundles(onRebuild, { platform: 'node', packages: 'external', optimize });
  }

  async load(entry: string): Promise<Handler> {
    const outcome = await this.#bundles.build(entry);
    if ('problem' in outcome) throw new Error(outcome.problem);
    const handler = this.#loaded.get(outcome) ?? importHandler(outcome.code, entry);
    this.#loaded.set(outcome, handler);
    return handler;
  }

  dispose(): Promise<void> {
    return this.#bundles.dispose();
  }
}

async function importHandler(code: string, entry: string): Promise<Handler> {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'demo-'));
  try {
    const file = join(folder, 'server.mjs');
    writeFileSync(file, code);
    const { default: handler } = await import(pathToFileURL(file).href);
    if (typeof handler === 'function') return handler;
    throw new Error(`${entry} must have a request handler as its default export.`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
