// biome-ignore lint/suspicious/noTsIgnore: whether this resolves depends on the user's project
/** @ts-ignore A project for browsers has no types for Node. As JSDoc, this line is kept in the declarations. */
import type { Readable } from 'node:stream';

export type NodeReadable = Readable;

/** Found without an import, so that a bundle for browsers has none to resolve. */
export function nodeReadable(): typeof Readable {
  const streams = globalThis.process?.getBuiltinModule?.('node:stream');
  if (!streams) throw new Error('stream() needs Node. Use webStream() here.');
  return streams.Readable;
}

/** What an entry point adds for its own platform. */
export const platform: {
  /** In a browser that has Trusted Types, parses HTML as the content of a `template` element. */
  parseTrusted?(html: string): DocumentFragment;
  /** In Node, loads a template by its path, which is relative to the template at `from`. */
  loadFrom?(path: string, from: string | undefined): unknown;
} = {};
