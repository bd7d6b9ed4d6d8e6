import { checkAttributeName } from '../../html/escape.js';
import { isUserEditable } from '../../layout/rules.js';
import { entriesOfAttrs, isAbsent } from '../attributes.js';
import type { Node } from './nodes.js';
import { textOf } from './values.js';

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

/**
 * The key of a node that sets an attribute and does nothing else. HTML ignores the case of a name and layouts
 * do not, so a capital letter keeps `content` or `view` from being taken for the key of that name. On
 * `onclick` it gets the key refused, where it would have named a method.
 */
export function attributeKey(tag: string, name: string): string {
  if (name.toLowerCase() === 'class') return 'className';
  const isTaken = /^(view$|tagName$|content$|childViews$|className$|key$|ref$|props$|flex$|on)/.test(name);
  return isTaken || isUserEditable(tag, name) ? capitalised(name) : name;
}

/** The attribute that the HTML would have had. */
export function attributeValue(value: unknown): string | undefined {
  if (isAbsent(value)) return undefined;
  return value === true ? '' : textOf(value);
}

/** `attrs` as keys of a node. They come from data, so each is an attribute whatever its name. */
export function attributeKeys(tag: string, values: unknown): Node {
  return Object.fromEntries(
    entriesOfAttrs(values).map(([name, value]) => [
      attributeKey(tag, checkAttributeName(name)),
      attributeValue(value),
    ]),
  );
}
