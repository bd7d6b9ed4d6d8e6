import { quote } from '../emit/code-writer.js';
import { specifierOf } from '../resolve.js';
import { variableOf } from '../syntax/javascript.js';
import { namesBinding } from '../syntax/markup.js';
import { type AttributeDefinition, camelCase, openTag, type TagDefinition } from '../taglibs/tag.js';
import type { Code, Property, Tag, TagTarget, Value } from '../tree.js';
import { warnIfMeantAsCode } from './meant-as-code.js';
import { adoptNestedAttributes } from './nested-attributes.js';
import type { WrittenAttribute, WrittenTag } from './written-tag.js';

export const codeValue = (code: Code): Value => ({ kind: 'code', code });

function typedValue(attribute: WrittenAttribute, { type, allowExpressions }: AttributeDefinition): Value {
  if (attribute.body) return attribute.data();
  if (type === 'template') return { kind: 'template', path: attribute.template() };
  if (/^(expression|object|array|function)$/.test(type))
    return codeValue(attribute.value.text ? attribute.expression() : attribute.literal('null'));
  if (type === 'identifier' || type === 'custom') return codeValue(attribute.literal());
  if (type === 'path' && attribute.fixed() !== undefined)
    return codeValue(attribute.literal(quote(attribute.file('file'))));
  if (type === 'string' || type === 'path')
    return codeValue(allowExpressions === false ? attribute.literal() : attribute.string());
  return codeValue(attribute.scalar(type));
}

function propertyName(name: string, { targetProperty, preserveName }: AttributeDefinition): string {
  return targetProperty ?? (preserveName ? name : camelCase(name));
}

function propertiesOf(written: WrittenTag, tag: TagDefinition, hasBase: boolean): Property[] {
  const declared = [...tag.attributes.values()].filter(({ name }) => name !== '*');
  const wildcard = tag.attributes.get('*');
  const properties: Property[] = [];
  const others: Property[] = [];

  for (const definition of declared) {
    const { name, defaultValue, required } = definition;
    if (written.has(name) || hasBase) continue;
    if (defaultValue)
      properties.push({
        name: propertyName(name, definition),
        value: codeValue({ code: defaultValue, start: written.start }),
      });
    else if (required && ![...tag.nested.values()].some(({ property }) => property === name))
      written.need(name);
  }
  for (const attribute of written.rest()) {
    const { name } = attribute;
    const definition =
      tag.attributes.get(name) ??
      declared.find(({ pattern }) => pattern?.test(name)) ??
      written.context.unit.taglibs.attributes.get(name);
    if (!definition) written.refuseTransformed(attribute, wildcard !== undefined);
    if ((definition ?? wildcard)?.type === 'string') warnIfMeantAsCode(written, attribute);
    if (definition) {
      if (!definition.ignore)
        properties.push({ name: propertyName(name, definition), value: typedValue(attribute, definition) });
    } else if (wildcard) {
      const keepsDashes = !tag.template && !wildcard.removeDashes && wildcard.preserveName !== false;
      if (!wildcard.ignore)
        others.push({
          name: keepsDashes ? name : camelCase(name),
          attribute: name,
          value: typedValue(attribute, wildcard),
        });
    } else if (name !== 'ref' && name !== 'key') {
      const known = declared.map(({ name }) => name).join(', ');
      throw attribute.error(`<${written.name}> has no attribute "${name}". It takes ${known || 'none'}.`);
    }
  }
  for (const [name, code] of tag.imports)
    properties.push({ name, value: codeValue({ code, start: written.start }) });
  if (tag.template || wildcard?.targetProperty === null || others.length === 0)
    return [...properties, ...others];
  return [
    ...properties,
    { name: wildcard?.targetProperty ?? '*', value: { kind: 'object', properties: others } },
  ];
}

function parametersOf(written: WrittenTag, { variables, bodyFunction }: TagDefinition): string[] {
  const names = variables.map(({ name, fromAttributes }) => {
    if (!fromAttributes) return String(name);
    const choices = fromAttributes.map((choice) => choice.split('|'));
    const [chosen, mode] = choices.find(([choice]) => written.has(choice)) ?? choices[0];
    return variableOf(((mode === 'keep' && written.peek(chosen)) || written.need(chosen)).value);
  });
  return bodyFunction?.parameters ?? names;
}

function nestedTag(written: WrittenTag): [TagDefinition, TagTarget] | undefined {
  const dot = written.name.lastIndexOf('.');
  if (dot < 0) return undefined;
  const [parentName, name] = [written.name.slice(0, dot), written.name.slice(dot + 1)];
  const parent = written.context.parents.findLast((candidate) => candidate.name === parentName);
  const nested = parent?.tag.nested.get(name);
  if (parent && nested)
    return [
      nested.tag,
      { kind: 'nested', parent: parent.inputVariable, property: nested.property, repeated: nested.repeated },
    ];
  if (parent)
    throw written.error(
      `<${parentName}> has no nested tag "${name}". It has ${[...parent.tag.nested.keys()].join(', ')}.`,
    );
  const outermost = written.context.unit.taglibs.tags.get(parentName.split('.')[0]);
  if (outermost?.nested.size) throw written.error(`<${written.name}> must stand inside <${parentName}>.`);
  if (outermost) throw written.error(`<${parentName}> declares no nested tags.`);
  return undefined;
}

function lookUp(written: WrittenTag): [TagDefinition, TagTarget] | undefined {
  const { name } = written;
  const { file, taglibs, source } = written.context.unit;
  if (namesBinding(name, file)) return [openTag(), { kind: 'binding', name }];
  const tag = taglibs.tags.get(name);
  if (!tag) return nestedTag(written);
  if (tag.unsupported)
    throw written.error(
      `<${name}> is defined with ${tag.unsupported}, which is not supported. Use the compiler's "transforms" option.`,
    );
  if (tag.renderer) return [tag, { kind: 'renderer', path: specifierOf(tag.renderer, source.path) }];
  if (tag.template) return [tag, { kind: 'template', path: specifierOf(tag.template, source.path) }];
  // A definition with nothing to render only sets how the element's body is read.
  applySettings(written, tag);
  return undefined;
}

function applySettings({ context }: WrittenTag, tag: TagDefinition): void {
  if (tag.preserveWhitespace) context.preserveWhitespace = true;
  if (tag.escapeXmlBody === false) context.escaping = 'none';
}

/** Undefined when nothing defines the tag, which makes it a plain element. */
export function customTag(written: WrittenTag): Tag | undefined {
  const found = lookUp(written);
  if (!found) return undefined;
  const [tag, target] = found;
  const { name, start, context } = written;
  const bodyOnlyIf = written.directive('body-only-if');
  if (bodyOnlyIf) throw bodyOnlyIf.error('body-only-if works on elements, not on custom tags.');
  applySettings(written, tag);

  const wiring = written.wiring();
  for (const special of ['ref', 'key'] as const) {
    if (tag.attributes.has(special)) wiring[special] = undefined;
    else if (target.kind === 'binding') written.take(special);
  }
  const base = (
    written.take('c-input') ??
    written.take('c-data') ??
    written.directive('attrs')
  )?.expression();
  adoptNestedAttributes(written);
  const parameters = parametersOf(written, tag);
  const properties = propertiesOf(written, tag, base !== undefined);
  const inputVariable = tag.nested.size > 0 ? `input${start}` : undefined;
  let body = written.body({
    parents: inputVariable ? [...context.parents, { name, tag, inputVariable }] : context.parents,
  });
  if (tag.bodyProperty && body.length > 0 && !inputVariable) {
    properties.push({ name: tag.bodyProperty, value: { kind: 'markup', body } });
    body = [];
  }
  return {
    type: 'tag',
    name,
    target,
    ...wiring,
    input: { base, properties },
    body,
    parameters,
    inputVariable,
    bodyFunction: tag.bodyFunction?.name,
    start,
  };
}
