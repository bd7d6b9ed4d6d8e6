/** `<attr>` children, which give attributes to the tag around them. */
import type { Markup } from '../syntax/markup.js';
import { Snippet } from '../syntax/snippet.js';
import type { Node } from '../tree.js';
import { isBlank } from './text.js';
import { WrittenAttribute, type WrittenTag } from './written-tag.js';

export interface NestedAttribute {
  name: string;
  start: number;
  /** One of the two is there. */
  value?: WrittenAttribute;
  body?: Node[];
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

function read(tag: WrittenTag): NestedAttribute {
  const { start } = tag;
  const name = [tag.take('prefix'), tag.need('name')].flatMap((part) => part?.value.text ?? []).join(':');
  if (!/^[^\s"'<>/=${}]+$/.test(name)) throw tag.error(`"${name}" is not an attribute name.`);
  const value = tag.take('value');
  tag.take('namespace');
  tag.finish();
  if (value) return { name, start, value };
  // An attribute is no part of its element's body, so it is trimmed even where that keeps its whitespace.
  return { name, start, body: tag.body({ escaping: 'attribute', wraps: false, preserveWhitespace: false }) };
}

/** Takes them out of the tag's body. Call it while the tag still has its own attributes. */
export function takeNestedAttributes(tag: WrittenTag): NestedAttribute[] {
  tag.children = withoutSpaceAroundAttrs(tag.children);
  const names = new Set<string>();
  return tag.extract('attr').map((child) => {
    const attribute = read(child);
    if (tag.has(attribute.name) || names.has(attribute.name))
      throw child.error(`<${tag.name}> already has the attribute "${attribute.name}".`);
    names.add(attribute.name);
    return attribute;
  });
}

/** For a tag whose attributes become data: each counts as if it were written in the start tag. */
export function adoptNestedAttributes(tag: WrittenTag): void {
  for (const { name, start, value, body } of takeNestedAttributes(tag)) {
    const text = value?.value ?? Snippet.of(tag.context.unit.source, start, start);
    tag.add(new WrittenAttribute({ name, start, form: value?.form ?? 'text', value: text }, false, body));
  }
}
