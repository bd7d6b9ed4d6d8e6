import type { Markup } from '../syntax/markup.js';
import type { Attribute, Code, Element, Output, Text } from '../tree.js';
import { isBlank, partsOf } from './text.js';
import type { WrittenAttribute, WrittenTag } from './written-tag.js';

export function valueParts(
  attribute: WrittenAttribute,
  escaping: 'attribute' | 'none' = 'attribute',
): (Text | Output)[] {
  return partsOf(attribute.value, escaping).map((part) => {
    if (part.type === 'scriptlet') throw attribute.error('A scriptlet cannot stand inside an attribute.');
    return part;
  });
}

/** An `<attr>` takes the whitespace around it along when it leaves the body. */
function withoutSpaceAroundAttrs(children: Markup[]): Markup[] {
  const isAttr = (child?: Markup) => child?.type === 'element' && child.name === 'attr';
  return children.flatMap((child, index) => {
    if (child.type !== 'text') return child;
    const follows = isAttr(children[index - 1]);
    if ((follows || isAttr(children[index + 1])) && isBlank(child.content.text)) return [];
    return follows
      ? { ...child, content: child.content.slice(/^\n\s*|/.exec(child.content.text)?.[0].length ?? 0) }
      : child;
  });
}

function nestedAttribute(tag: WrittenTag): Attribute {
  const name = [tag.take('prefix'), tag.need('name')].flatMap((part) => part?.value.text ?? []).join(':');
  if (!/^[^\s"'<>/=${}]+$/.test(name)) throw tag.error(`"${name}" is not an attribute name.`);
  const value = tag.take('value');
  tag.take('namespace');
  tag.finish();
  if (value) return { name, parts: valueParts(value), start: tag.start };
  return { name, parts: [], body: tag.body({ escaping: 'attribute', wraps: false }), start: tag.start };
}

function attributesOf(tag: WrittenTag): Attribute[] {
  const attributes = tag
    .rest()
    .map((written): Attribute => ({ name: written.name, parts: valueParts(written), start: written.start }));
  tag.children = withoutSpaceAroundAttrs(tag.children);
  for (const child of tag.extract('attr')) {
    const attribute = nestedAttribute(child);
    if (attributes.some(({ name }) => name === attribute.name))
      throw child.error(`<${tag.name}> already has the attribute "${attribute.name}".`);
    attributes.push(attribute);
  }
  return attributes;
}

export function element(tag: WrittenTag, name: string | Code = tag.name): Element {
  const { startTagOnly, allowSelfClosing } = tag.context.unit.options;
  const selfClosing = allowSelfClosing[tag.name] === true ? 'self-closing' : 'end-tag';
  const wiring = tag.wiring();
  tag.take('ref');
  tag.take('key');
  if (/^(script|style)$/i.test(tag.name)) Object.assign(tag.context, { escaping: 'none', wraps: false });
  return {
    type: 'element',
    name,
    ...wiring,
    spread: tag.directive('attrs')?.expression(),
    bodyOnlyIf: tag.directive('body-only-if')?.expression(),
    attributes: attributesOf(tag),
    ending:
      (startTagOnly[tag.name] ?? startTagOnly[tag.name.toLowerCase()]) === true
        ? 'start-tag-only'
        : selfClosing,
    body: tag.body(),
    start: tag.start,
  };
}
