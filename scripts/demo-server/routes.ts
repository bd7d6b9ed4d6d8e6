import { statSync } from 'node:fs';
import { extname, join } from 'node:path';

export type Route =
  | { kind: 'file'; file: string }
  | { kind: 'bundle'; entry: string }
  | { kind: 'handler'; entry: string }
  | { kind: 'redirect'; location: string }
  | { kind: 'missing' };

/**
 * What answers a URL. A demo is a folder with an index.html; `x.js` is built from `x.ts`; and any other
 * path without an extension inside a demo is that demo's page, for routers that use the history API.
 * A demo with a server.ts answers for itself wherever it has no file.
 */
export function routeFor(folder: string, { pathname, search }: URL): Route {
  const segments = segmentsOf(pathname);
  if (!segments) return { kind: 'missing' };

  const file = join(folder, ...segments);
  if (isFile(file)) return { kind: 'file', file };

  const entry = file.replace(/\.js$/, '.ts');
  const handler = join(folder, segments[0] ?? '', 'server.ts');
  if (entry !== handler && isFile(entry)) return { kind: 'bundle', entry };

  const page = join(folder, segments[0] ?? '', 'index.html');
  const hasHandler = isFile(handler);
  if (!hasHandler && (extname(file) || !isFile(page))) return { kind: 'missing' };
  if (segments.length === 1 && !pathname.endsWith('/')) {
    return { kind: 'redirect', location: `/${encodeURIComponent(segments[0])}/${search}` };
  }
  return hasHandler ? { kind: 'handler', entry: handler } : { kind: 'file', file: page };
}

/** Undefined for a malformed path, and for one that is hidden or could lead out of the folder. */
function segmentsOf(pathname: string): string[] | undefined {
  try {
    const segments = decodeURIComponent(pathname).split(/[/\\]/).filter(Boolean);
    return segments.some((segment) => segment.startsWith('.')) ? undefined : segments;
  } catch {
    return undefined;
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
