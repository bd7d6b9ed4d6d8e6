import { parse } from 'regexparam';
import type { LayoutProp } from '../../core.js';
import type { RouteMatch } from '../../internal.js';
import { plainPath, plainSegment } from './spelling.js';

export type { RouteMatch };

export type Page = LayoutProp | ((match: RouteMatch) => LayoutProp);
export type Route = LayoutProp | ((match: RouteMatch) => LayoutProp | PromiseLike<Page>);
export type Routes = Readonly<Record<string, Route>>;

/** Patterns can come from data, so their cache starts over at this size. */
const MAX_PATTERNS = 1000;

const compiled = /* @__PURE__ */ new Map<string, { keys: string[]; expression: RegExp }>();

/** regexparam copies a fixed segment into its expression as it is. */
const escapeFixed = (segment: string): string =>
  /^[:*]/.test(segment) ? segment : plainSegment(segment).replace(/[$()*+.:?[\\\]^{|}]/g, '\\$&');

/** It copies a suffix such as `.(mp4|mov)` too, whose group must not count as a parameter. */
const withOwnGroupsOnly = (source: string): string =>
  source.replace(/\\.|\(\[\^\/]\+\?\)|\(\.\*\)|\((?!\?)/g, (token) => (token === '(' ? '(?:' : token));

function compile(pattern: string): { keys: string[]; expression: RegExp } {
  let entry = compiled.get(pattern);
  if (!entry) {
    const { keys, pattern: expression } = parse(pattern.split('/').map(escapeFixed).join('/'));
    entry = { keys, expression: new RegExp(withOwnGroupsOnly(expression.source), 'is') };
    if (compiled.size === MAX_PATTERNS) compiled.clear();
    compiled.set(pattern, entry);
  }
  return entry;
}

export const noMatch = (path: string): RouteMatch => ({ path, params: {}, query: {}, pattern: undefined });

/** The first route that fits. A malformed path fits none. */
export function matchRoute(routes: Routes, { pathname: path, searchParams }: URL): RouteMatch {
  const query = Object.fromEntries(searchParams);
  const text = plainPath(path);
  if (text === undefined) return { ...noMatch(path), query };
  for (const pattern of Object.keys(routes)) {
    const { keys, expression } = compile(pattern);
    const values = expression.exec(text)?.slice(1);
    if (!values) continue;
    const found = keys.flatMap((key, at) =>
      values[at] === undefined ? [] : [[key, decodeURIComponent(values[at])]],
    );
    return { path, params: Object.fromEntries(found), query, pattern };
  }
  return { ...noMatch(path), query };
}

/** The part of the path that comes before the wildcard's: the base of a nested router. */
export function pathBeforeWildcard({ path, pattern = '' }: RouteMatch): string {
  const text = plainPath(path) ?? '';
  const { keys, expression } = compile(pattern);
  const rest = keys.at(-1) === '*' ? expression.exec(text)?.at(-1) : undefined;
  return rest === undefined ? path : path.split('/').slice(0, -rest.split('/').length).join('/');
}
