/**
 * Marko 2 ran the transformer of the tag "*" on every tag, to give a meaning to the attributes that "*" declares.
 * None runs here, so such an attribute would be written out and do nothing.
 */
import type { Source } from '../source.js';
import type { Root } from '../tree.js';
import { walk } from '../walk.js';
import type { Warn } from '../warnings.js';
import type { AttributeDefinition } from './tag.js';

export interface Transformer {
  /** Its path as written, and the file that names it. */
  description: string;
  attributes: AttributeDefinition[];
}

export function refuseTransformed(
  transformers: Transformer[],
  { name, start }: { name: string; start: number },
  source: Source,
): void {
  const owner = transformers.find(({ attributes }) =>
    attributes.some((attribute) => attribute.name === name || attribute.pattern?.test(name)),
  );
  if (!owner) return;
  throw source.error(
    `The attribute "${name}" needs the transformer ${owner.description}, and Marko 2's transformers are not supported. Remove it, or handle it with the compiler's "transforms" option.`,
    start,
  );
}

/** With no attributes declared, nothing tells whether a template needs the transformer. */
export function warnOfUndeclared(transformers: Transformer[], warn: Warn): void {
  for (const { description, attributes } of transformers) {
    if (attributes.length > 0) continue;
    warn(
      `The transformer ${description} applies to every tag, and is not run. Use the compiler's "transforms" option.`,
      0,
    );
  }
}

/** For the tree as the transforms have left it, since one of them may stand in for the transformer. */
export function checkElements(root: Root, transformers: Transformer[], source: Source): void {
  if (transformers.length === 0) return;
  walk(root, (node) => {
    if (node.type !== 'element') return;
    for (const attribute of node.attributes) refuseTransformed(transformers, attribute, source);
  });
}
