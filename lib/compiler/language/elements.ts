import type { Attribute, Code, Element, Output, Text } from '../tree.js';
import { warnIfMeantAsCode } from './meant-as-code.js';
import { takeNestedAttributes } from './nested-attributes.js';
import { partsOf } from './text.js';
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

function attributesOf(tag: WrittenTag): Attribute[] {
  const nested = takeNestedAttributes(tag).map(
    ({ name, start, value, body }): Attribute =>
      value ? { name, parts: valueParts(value), start } : { name, parts: [], body, start },
  );
  const own = tag.rest().map((written): Attribute => {
    warnIfMeantAsCode(tag, written);
    return { name: written.name, parts: valueParts(written), start: written.start };
  });
  return [...own, ...nested];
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
