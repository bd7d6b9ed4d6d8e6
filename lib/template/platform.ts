import type { Readable } from 'node:stream';
import type { ReadableClass } from '../html/node-stream.js';

export type NodeReadable = Readable;

export interface Platform {
  Readable?: ReadableClass<NodeReadable>;
  /** Loads a template by its path, which is relative to the template at `from`. */
  loadFrom?(path: string, from: string | undefined): unknown;
}

/** What only Node can do. The entry point for Node fills it in; in a browser's bundle it stays empty. */
export const platform: Platform = {};
