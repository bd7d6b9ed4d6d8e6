import { parse } from 'regexparam';
import type { Layout } from '../../core.js';

export interface RouteMatch {
  /** As it stands in the URL, without the base. */
  readonly path: string;
  /** Decoded. What a wildcard matched is under `'*'`. */
  readonly params: Readonly<Record<string, string>>;
  readonly query: Readonly<Record<string, string>>;
  /** The key in `routes`, or `undefined` if the page was not found. */
  readonly pattern: string | undefined;
}

export type Page = Layout | ((match: RouteMatch) => Layout);
export type Route = Layout | ((match: RouteMatch) => Layout | PromiseLike<Page>);
export type Routes = Readonly<Record<string, Route>>;

/** regexparam copies a fixed segment into its expression as it is. */
const escapeFixed = (pattern: string): string =>
  pattern.replace(/(^|\/)[^:*/][^/]*/g, (segment) => segment.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));

/** Decodes all but reserved characters and `%`, so that a parameter is split first and decoded once. */
function readable(path: string): string | undefined {
  try {
    return decodeURI(path.replaceAll('%25', '%2525'));
  } catch {
    return undefined;
  }
}

export const noMatch = (path: string): RouteMatch => ({ path, params: {}, query: {}, pattern: undefined });

/** The first route that fits. A malformed path fits none. */
export function matchRoute(routes: Routes, { pathname: path, searchParams }: URL): RouteMatch {
  const query = Object.fromEntries(searchParams);
  const text = readable(path);
  if (text === undefined) return { ...noMatch(path), query };
  for (const pattern of Object.keys(routes)) {
    const { keys, pattern: expression } = parse(escapeFixed(pattern));
    const values = expression.exec(text)?.slice(1);
    if (!values) continue;
    const found = keys.flatMap((key, at) =>
      values[at] === undefined ? [] : [[key, decodeURIComponent(values[at])]],
    );
    return { path, params: Object.fromEntries(found), query, pattern };
  }
  return { ...noMatch(path), query };
}
