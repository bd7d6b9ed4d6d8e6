import type { Shape } from '../layout/shape.js';
import { namespaceInside, namespaceOf } from './namespaces.js';
import { targetsOf } from './targets.js';
import { Template } from './template.js';

interface Entry {
  /** Some shapes cannot be templates. */
  template: Template | undefined;
  /** The first instance's candidates for constants, until there is a second to compare them with. */
  sample: unknown[] | undefined;
}

/** An entry lives as long as its shape, and shapes are bounded. */
const cache = new WeakMap<Shape, Map<string, Entry>>();

/**
 * The template for one more instance of a shape. A shape that is used again is likely a row in a list, so it
 * gets a leaner template: the attributes on which its first two instances agree are cloned, not bound.
 */
export function templateFor(shape: Shape, namespace: string, values: unknown[]): Template | undefined {
  const entry = cache.get(shape)?.get(namespace);
  if (!entry) {
    const template = canParse(shape, namespace) ? new Template(shape, namespace, []) : undefined;
    const sample = template && candidatesIn(shape, values);
    cache.set(shape, (cache.get(shape) ?? new Map()).set(namespace, { template, sample }));
    return template;
  }
  if (entry.sample) {
    const constants = entry.sample.map((value, index) => (value === values[index] ? value : undefined));
    if (constants.some(Boolean)) entry.template = new Template(shape, namespace, constants);
    entry.sample = undefined;
  }
  return entry.template;
}

/** An instance may start with a constant that is wrong for it, so only attributes with no side effect qualify. */
function candidatesIn(shape: Shape, values: unknown[]): unknown[] {
  const candidates = new Array(shape.valueCount).fill(undefined);
  for (const { binding, index } of targetsOf(shape)) {
    if (/^(class|role|aria-hidden)$/.test(binding.name)) candidates[index] = values[index];
  }
  return candidates;
}

/**
 * The HTML parser would rearrange some shapes, such as a `div` in a `p`. Custom elements stay out of templates
 * too: one may give itself children, or render while the workbench is in use.
 */
function canParse(shape: Shape, namespace: string): boolean {
  if (hasCustomElement(shape)) return false;
  const elements: Element[] = [];
  new Template(shape, namespace, [], () => false).instantiate([], elements);
  return isBuiltAsWritten(elements[0], shape, namespace);
}

const hasCustomElement = ({ tag, children }: Shape): boolean =>
  tag.includes('-') || children.some(hasCustomElement);

function isBuiltAsWritten(
  element: Element | undefined,
  { tag, children }: Shape,
  namespace: string,
): boolean {
  return (
    element?.localName === tag &&
    element.namespaceURI === namespaceOf(tag, namespace) &&
    element.childNodes.length === children.length &&
    children.every((child, index) =>
      isBuiltAsWritten(element.children[index], child, namespaceInside(element)),
    )
  );
}
