import { resolveFile, SCRIPT_EXTENSIONS } from '../resolve.js';
import type { Definition } from './definition.js';

export interface AttributeDefinition {
  name: string;
  type: string;
  /** Null, on `*`, puts the attributes directly in the input. */
  targetProperty?: string | null;
  /** As JSON. */
  defaultValue?: string;
  pattern?: RegExp;
  preserveName?: boolean;
  removeDashes?: boolean;
  allowExpressions?: boolean;
  required?: boolean;
  ignore?: boolean;
}

export interface TagDefinition {
  name?: string;
  renderer?: string;
  template?: string;
  attributes: Map<string, AttributeDefinition>;
  nested: Map<string, { tag: TagDefinition; property: string; repeated: boolean }>;
  /** The parameters of the body: fixed names, or those given by an attribute. */
  variables: { name?: string; fromAttributes?: string[] }[];
  /** Properties of the input, with the expressions that give them where the tag is used. */
  imports: Map<string, string>;
  bodyFunction?: { name: string; parameters: string[] };
  bodyProperty?: string;
  preserveWhitespace?: boolean;
  escapeXmlBody?: boolean;
  /** A feature of Marko 2's compiler that the tag needs. Only using the tag is an error. */
  unsupported?: string;
  /** The transformer's path as written, and the file that names it. */
  transformer?: string;
}

export const camelCase = (name: string): string =>
  name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

export const ATTRIBUTE_TYPES =
  'string expression object array function boolean number integer int float double identifier custom path template'.split(
    ' ',
  );

type Setters<Target> = Record<string, (target: Target, value: Definition, key: string) => unknown>;

const flag =
  (name: 'preserveName' | 'removeDashes' | 'allowExpressions' | 'required' | 'ignore') =>
  (attribute: AttributeDefinition, value: Definition) =>
    Object.assign(attribute, { [name]: value.content === true });

const ATTRIBUTE_KEYS: Setters<AttributeDefinition> = {
  type(attribute, value) {
    attribute.type = value.string('The type');
    if (!ATTRIBUTE_TYPES.includes(attribute.type))
      throw value.error(
        `"${attribute.type}" is not an attribute type. The types are ${ATTRIBUTE_TYPES.join(', ')}.`,
      );
  },
  targetProperty(attribute, value, key) {
    attribute.targetProperty = value.content ? value.string(key) : null;
  },
  defaultValue(attribute, value) {
    attribute.defaultValue = JSON.stringify(value);
  },
  pattern(attribute, value) {
    const fixed = attribute.name.split('*').map((part) => part.replace(/\W/g, '\\$&'));
    if (value.content === true) attribute.pattern = new RegExp(`^${fixed.join('.*')}$`);
  },
  preserveName: flag('preserveName'),
  removeDashes: flag('removeDashes'),
  allowExpressions: flag('allowExpressions'),
  required: flag('required'),
  ignore: flag('ignore'),
  description() {},
  setFlag() {},
};

export function fileOf(value: Definition, what: string, extensions: string[]): string {
  const specifier = value.string(`The ${what}`);
  const file = resolveFile(specifier, value.source.path, extensions);
  if (!file) throw value.error(`Cannot find the ${what} "${specifier}".`);
  return file;
}

function addVariables(tag: TagDefinition, value: Definition): void {
  for (const variable of value.list()) {
    const entries =
      typeof variable.content === 'string' ? new Map([['name', variable]]) : variable.entries('A variable');
    const name = entries.get('name')?.string('The name');
    const from = (entries.get('name-from-attribute') ?? entries.get('nameFromAttribute'))?.string(
      'The attribute',
    );
    if (!name && !from) throw variable.error('A variable needs "name" or "name-from-attribute".');
    tag.variables.push({ name, fromAttributes: from?.split(/\s+or\s+|\s*,\s*/) });
  }
}

const unsupported = (tag: TagDefinition, _: Definition, key: string) =>
  Object.assign(tag, { unsupported: key });

const TAG_KEYS: Setters<TagDefinition> = {
  name: (tag, value, key) => Object.assign(tag, { name: value.string(key) }),
  renderer: (tag, value) => Object.assign(tag, { renderer: fileOf(value, 'renderer', SCRIPT_EXTENSIONS) }),
  template: (tag, value) => Object.assign(tag, { template: fileOf(value, 'template', ['.marko']) }),
  attributes(tag, value, key) {
    for (const [name, attribute] of value.entries(key))
      tag.attributes.set(name, readAttribute(name, attribute));
  },
  nestedTags(tag, value, key) {
    for (const [name, nested] of value.entries(key)) addShorthand(tag, `<${name}>`, nested);
  },
  var: addVariables,
  vars: addVariables,
  importVar(tag, value, key) {
    for (const [name, from] of value.entries(key)) {
      const expression = from.content instanceof Map ? from.content.get('expression') : from;
      tag.imports.set(name, expression?.content ? expression.string('The expression') : name);
    }
  },
  bodyFunction(tag, value, key) {
    const match = /^([\w$]+)(?:\(([\w$,\s]*)\))?$/.exec(value.string(key));
    if (!match) throw value.error(`${key} is written "name(parameter, ...)".`);
    tag.bodyFunction = { name: match[1], parameters: match[2]?.match(/[\w$]+/g) ?? [] };
  },
  bodyProperty: (tag, value, key) => Object.assign(tag, { bodyProperty: value.string(key) }),
  preserveWhitespace: (tag, value) => Object.assign(tag, { preserveWhitespace: Boolean(value.content) }),
  escapeXmlBody: (tag, value) => Object.assign(tag, { escapeXmlBody: value.content !== false }),
  nodeClass: unsupported,
  transformer(tag, value, key) {
    const path = value.content instanceof Map ? value.content.get('path') : value;
    tag.transformer = `${JSON.stringify(path ?? value)} of ${value.source.path}`;
    unsupported(tag, value, key);
  },
  description() {},
  type() {},
};

const knows = (setters: object, key: string) => Object.hasOwn(setters, camelCase(key));

function apply<Target>(
  setters: Setters<Target>,
  target: Target,
  key: string,
  value: Definition,
  of: string,
): void {
  if (!knows(setters, key)) throw value.error(`"${key}" is not a property of ${of}.`);
  setters[camelCase(key)](target, value, `"${key}"`);
}

function attributeFrom(
  name: string,
  type: string,
  entries: Iterable<[string, Definition]>,
): AttributeDefinition {
  const attribute = { name, type };
  for (const [key, value] of entries) apply(ATTRIBUTE_KEYS, attribute, key, value, 'an attribute');
  return attribute;
}

/** A string is short for `{ "type": string }`. */
function entriesOf(value: Definition, what: string): [string, Definition][] {
  if (value.content === null) return [];
  return typeof value.content === 'string' ? [['type', value]] : [...value.entries(what)];
}

export function readAttribute(name: string, value: Definition): AttributeDefinition {
  return attributeFrom(name, 'string', entriesOf(value, `The attribute "${name}"`));
}

/** `"@title"`, `"<tab>[]"`, or both at once, whose properties are then shared out between the two. */
function addShorthand(tag: TagDefinition, key: string, value: Definition): void {
  const names = key.split(/[\s,]+/);
  const entries = entriesOf(value, `"${key}"`);
  const hasTag = names.some((name) => name.startsWith('<'));
  const ofAttribute = entries.filter(([name]) => !hasTag || knows(ATTRIBUTE_KEYS, name));
  const ofTag = entries.filter(([name]) => !knows(ATTRIBUTE_KEYS, name));
  const attributeNamed = (name: string) => attributeFrom(name, hasTag ? 'expression' : 'string', ofAttribute);
  for (const name of names) {
    const nested = /^<([^<>]+)>(\[\])?$/.exec(name);
    if (nested) {
      const property =
        attributeNamed(name).targetProperty ?? (key.startsWith('@') ? names[0].slice(1) : nested[1]);
      tag.nested.set(nested[1], { tag: tagFrom(ofTag), property, repeated: Boolean(nested[2]) });
    } else if (name.startsWith('@')) {
      tag.attributes.set(name.slice(1), attributeNamed(name.slice(1)));
    } else {
      throw value.error(`"${name}" is neither "@attribute" nor "<tag>".`);
    }
  }
}

/** A tag that declares no attributes takes any. */
export function tagFrom(entries: [string, Definition][]): TagDefinition {
  const tag: TagDefinition = { attributes: new Map(), nested: new Map(), variables: [], imports: new Map() };
  for (const [key, value] of entries) {
    if (/^[@<]/.test(key)) addShorthand(tag, key, value);
    else apply(TAG_KEYS, tag, key, value, 'a tag');
  }
  if (!entries.some(([key]) => key === 'attributes' || key.startsWith('@')))
    tag.attributes.set('*', { name: '*', type: 'string' });
  return tag;
}

/** A tag with no definition takes any attribute, as a property of its input in camel case. */
export function openTag(): TagDefinition {
  const tag = tagFrom([]);
  tag.attributes.set('*', { name: '*', type: 'string', targetProperty: null, preserveName: false });
  return tag;
}
