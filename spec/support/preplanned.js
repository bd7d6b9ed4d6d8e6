/**
 * Most specs hand their layouts to a helper, where the optimiser cannot see them. This does to such a layout, as it
 * is rendered, what the optimiser would have done to its source.
 */
import { preplan } from 'viewright/preplan';

/** Layouts may be huge, or contain themselves. What lies past this many objects stays plain. */
const MAX_OBJECTS = 200;

const sites = new Map();

/** Whether source code could have spelt it out: no getters, no class, no keys that the optimiser refuses. */
const isLiteral = (value) =>
  value?.constructor === Object &&
  Object.getPrototypeOf(value) === Object.prototype &&
  Object.entries(Object.getOwnPropertyDescriptors(value)).every(
    ([key, descriptor]) => 'value' in descriptor && !/^(__proto__|_\$lit)/.test(key),
  );

const isElement = (value) =>
  isLiteral(value) && !('view' in value) && (!('tagName' in value) || typeof value.tagName === 'string');

function areInlined(children) {
  const list = Array.isArray(children) ? [...children] : [children];
  return list.length > 0 && list.length <= 12 && list.every((child) => isElement(child) && !('key' in child));
}

const isConstant = (key, value) => typeof value === 'string' && key !== 'content' && key !== 'key';

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** In a pattern, a number is the index of a value. */
function fill(pattern, values) {
  if (typeof pattern !== 'object') return typeof pattern === 'number' ? values[pattern] : pattern;
  const fillPart = (part) => fill(part, values);
  return Array.isArray(pattern) ? pattern.map(fillPart) : mapValues(pattern, fillPart);
}

export function preplanned(view, layout) {
  let budget = MAX_OBJECTS;

  function patternOf(node, values) {
    budget--;
    if (Array.isArray(node)) return node.map((child) => patternOf(child, values));
    return mapValues(node, (value, key) => {
      if (key !== 'childViews') return isConstant(key, value) ? value : values.push(value) - 1;
      if (budget > 0 && !('content' in node) && areInlined(value)) return patternOf(value, values);
      return values.push(convert(value)) - 1;
    });
  }

  function site(node) {
    const values = [];
    const pattern = patternOf(node, values);
    const name = JSON.stringify(pattern);
    if (!sites.has(name))
      sites.set(
        name,
        preplan((given) => fill(pattern, given)),
      );
    return sites.get(name)(view, values);
  }

  function convert(node) {
    if (budget-- <= 0) return node;
    if (Array.isArray(node)) return node.map(convert);
    if (isElement(node)) return site(node);
    return isLiteral(node) && node.childViews ? { ...node, childViews: convert(node.childViews) } : node;
  }

  return Array.isArray(layout) && areInlined(layout) ? site(layout) : convert(layout);
}
