import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import remapping from '@jridgewell/remapping';
import type { SourceMap } from '../../compiler/emit/code-writer.js';

const MAP_COMMENT = /^\/[/*][#@] sourceMappingURL=([^\s*]+)/gm;

async function readMap(url: URL): Promise<string> {
  if (url.protocol !== 'data:') return readFile(url, 'utf8');
  const [, type, data] = url.href.match(/^([^,]*),(.*)/) ?? [];
  return type.endsWith(';base64') ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data);
}

/** A module that was itself generated names a map of its own. esbuild reads only one, so this joins the two. */
export async function throughEarlierMap(map: SourceMap, text: string, path: string): Promise<SourceMap> {
  const reference = [...text.matchAll(MAP_COMMENT)].at(-1)?.[1];
  if (!reference) return map;
  try {
    const file = pathToFileURL(path);
    const url = new URL(reference, file);
    const earlier = await readMap(url);
    return remapping(JSON.stringify(map), (_, context) => {
      if (context.depth > 1) return null;
      // Its sources are relative to where it is.
      context.source = (url.protocol === 'data:' ? file : url).href;
      return earlier;
    }) as SourceMap;
  } catch {
    // As in esbuild, a map that cannot be read fails no build.
    return map;
  }
}
