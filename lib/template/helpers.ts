import { escapeAttribute, escapeText, SafeHtml } from '../html/escape.js';
import { attribute, attributes } from './attributes.js';
import { listOf, loopStatus } from './loops.js';
import { capture, include, templateOf } from './tags.js';

export const empty = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && value.length === 0);

export const notEmpty = (value: unknown): boolean => !empty(value);

const standard = {
  s: (value: unknown): unknown => value ?? '',
  e: empty,
  ne: notEmpty,
  x: escapeText,
  xa: escapeAttribute,
  nx: (html: string): SafeHtml => new SafeHtml(html),
  a: attribute,
  as: attributes,
  c: capture,
  i: include,
  l: (template: unknown): unknown => templateOf(template),
  xt: (target: object | undefined, source?: object): object => Object.assign(target ?? {}, source),
  f(list: unknown, visit: (item: unknown, index: number) => void): void {
    for (const [index, item] of listOf(list).entries()) visit(item, index);
  },
  fv(list: unknown, visit: (item: unknown, status: ReturnType<typeof loopStatus>) => void): void {
    const items = listOf(list);
    for (const [index, item] of items.entries()) visit(item, loopStatus(index, items.length));
  },
  fp(object: object | undefined, visit: (name: string, value: unknown) => void): void {
    for (const [name, value] of Object.entries(object ?? {})) visit(name, value);
  },
};

/** Marko 2's helpers under their short names. Templates see this object, with any additions, as `__helpers`. */
export const helpers: typeof standard & Record<string, unknown> = standard;
