import { readSource } from '../read-source.js';
import { SCRIPT_EXTENSIONS, specifierOf } from '../resolve.js';
import { parametersOf, variableOf } from '../syntax/javascript.js';
import { camelCase } from '../taglibs/tag.js';
import type { AsyncFragment, Code, Declaration, Node, Property, Value } from '../tree.js';
import { codeValue } from './custom-tags.js';
import { element, valueParts } from './elements.js';
import { loopOfTag, variablesOf } from './loops.js';
import { adoptNestedAttributes } from './nested-attributes.js';
import { partsOf } from './text.js';
import type { WrittenAttribute, WrittenTag } from './written-tag.js';

/** Nodes of fixed text that the whitespace rules must leave alone. */
export const verbatim = new WeakSet<Node>();

function dataOf(attributes: WrittenAttribute[], nameOf = camelCase): Property[] {
  return attributes.map((attribute) => ({
    name: nameOf(attribute.name),
    value: attribute.data(),
  }));
}

/** All the attributes that are left, as the data of a template. */
function templateData(tag: WrittenTag): Property[] {
  const attributes = tag.rest();
  for (const attribute of attributes) tag.refuseTransformed(attribute);
  return dataOf(attributes);
}

export function doctype(value: WrittenAttribute): Declaration {
  const { start } = value;
  return {
    type: 'declaration',
    body: [{ type: 'text', html: '!DOCTYPE ', start }, ...valueParts(value, 'none')],
    start,
  };
}

function variable(tag: WrittenTag): Node[] {
  tag.refuseBody();
  const { start } = tag;
  const { file } = tag.context.unit;
  const name = variableOf(tag.need('name').value);
  const value =
    tag.take('value')?.expression() ??
    tag.take('string-value')?.string() ??
    tag.take('boolean-value')?.scalar('boolean') ??
    tag.take('number-value')?.scalar('number');
  if ((tag.take('static')?.value.text ?? 'false') === 'false') return [{ type: 'var', name, value, start }];
  file.statics.push({ type: 'statement', code: { code: `var ${name} = ${value?.code}`, start }, start });
  file.bindings.add(name);
  return [];
}

function requireModule(tag: WrittenTag): Node[] {
  tag.refuseBody();
  const { file, source } = tag.context.unit;
  const module = tag.need('module');
  const written = tag.take('var');
  const name = written && variableOf(written.value);
  const specifier = module.fixed();
  if (!specifier)
    throw module.error('The module must be a fixed name: it is loaded once, with the template.');
  const found =
    specifier.startsWith('.') && specifierOf(module.file('module', SCRIPT_EXTENSIONS), source.path);
  file.statics.push({ type: 'require', from: found || specifier, name, start: tag.start });
  if (name) file.bindings.add(name);
  return [];
}

function macro(tag: WrittenTag): Node {
  const { value } = tag.need('function');
  const signature = value.trim();
  const open = signature.text.indexOf('(');
  if (open >= 0 && !signature.text.endsWith(')'))
    throw value.error('A macro is written "name(parameter, ...)".');
  const name = variableOf(open < 0 ? signature : signature.slice(0, open));
  const parameters = open < 0 ? [] : parametersOf(signature.slice(open + 1, -1));
  tag.context.unit.macros.set(name, { parameters, bodyParameter: tag.take('body-param')?.value.text });
  return { type: 'macro', name, parameters, body: tag.body(), start: tag.start };
}

function invoke(tag: WrittenTag): Node {
  const { start } = tag;
  const callee = tag.need('function');
  const [name] = callee.value.text.split('(', 1).map((text) => text.trim());
  const known = tag.context.unit.macros.get(name);
  if (!known?.bodyParameter) tag.refuseBody();
  if (callee.value.text.includes('(')) {
    const value = callee.expression();
    return known
      ? { type: 'output', value, escape: true, start }
      : { type: 'effect', expression: value, start };
  }
  const values = (known?.parameters ?? []).map((parameter): Value => {
    if (parameter === known?.bodyParameter && tag.children.length > 0)
      return { kind: 'markup', body: tag.body() };
    const [given] = tag.rest((attribute) => camelCase(attribute.name) === parameter);
    return given?.data() ?? codeValue({ code: 'undefined', start });
  });
  const [unknown] = tag.rest();
  if (unknown)
    throw unknown.error(
      known
        ? `The macro ${name} has no parameter "${unknown.name}".`
        : `No macro "${name}" is defined before here.`,
    );
  return { type: 'invoke', name: callee.expression().code, arguments: values, start };
}

function include(tag: WrittenTag): Node {
  const { start } = tag;
  const resource = tag.has('template') ? undefined : tag.take('resource');
  if (resource) {
    tag.take('static');
    const file = resource.file('resource');
    tag.context.unit.resources.add(file);
    const text: Node = { type: 'text', html: readSource(file).text, start };
    verbatim.add(text);
    return text;
  }
  const template = tag.template();
  const base = tag.take('template-data')?.expression();
  const properties = templateData(tag);
  if (tag.children.length > 0) {
    properties.push({ name: 'body', value: { kind: 'markup', body: tag.body() } });
    properties.push({
      name: 'invokeBody',
      value: codeValue({ code: 'function () { return this.body; }', start }),
    });
  }
  return { type: 'include', template, input: { base, properties }, start };
}

const FRAGMENT_OPTIONS = {
  name: 'string',
  method: 'string',
  'show-after': 'string',
  timeout: 'number',
  scope: 'expression',
  'client-reorder': 'boolean',
};

function asyncFragment(tag: WrittenTag): AsyncFragment {
  const provider = tag.need('data-provider');
  const name = tag.take('var') ?? (/^\w+$/.test(provider.value.text) ? provider : tag.need('var'));
  const options: Record<string, Code> = { name: provider.literal() };
  for (const [option, type] of Object.entries(FRAGMENT_OPTIONS)) {
    const given = tag.take(option);
    if (given) options[camelCase(option)] = type === 'string' ? given.string() : given.scalar(type);
  }
  const base = tag.take('arg')?.expression();
  const properties = dataOf(
    tag.rest(({ name }) => name.startsWith('arg-')),
    (name) => name.slice('arg-'.length),
  );
  const branch = (kind: string, attribute: string): Node[] | undefined => {
    const message = tag.take(attribute);
    const [nested, second] = tag.extract(`async-fragment-${kind}`);
    if (second) throw second.error(`<${tag.name}> can have only one <${second.name}>.`);
    nested?.finish();
    return nested?.body() ?? (message && valueParts(message, 'none'));
  };
  return {
    type: 'async-fragment',
    provider: provider.expression(),
    variable: variableOf(name.value),
    arg: base || properties.length > 0 ? { base, properties } : undefined,
    options,
    placeholder: branch('placeholder', 'placeholder'),
    error: branch('error', 'error-message'),
    timeout: branch('timeout', 'timeout-message'),
    body: tag.body(),
    start: tag.start,
  };
}

const onlyInside =
  (parent: string) =>
  (tag: WrittenTag): never => {
    throw tag.error(`<${tag.name}> must stand directly inside ${parent}.`);
  };

const TAGS: Record<string, (tag: WrittenTag, start: number) => Node | Node[]> = {
  for: (tag, start) => ({ type: 'for', loop: loopOfTag(tag), body: tag.body(), start }),
  with: (tag, start) => ({
    type: 'with',
    variables: variablesOf(tag.need('vars').value),
    body: tag.body(),
    start,
  }),
  var: variable,
  assign(tag, start) {
    tag.refuseBody();
    const code = `${tag.need('var').expression().code} = ${tag.need('value').expression().code}`;
    return { type: 'effect', expression: { code, start }, start };
  },
  require: requireModule,
  def: macro,
  invoke,
  include,
  attr: onlyInside('an element, a custom tag, <include>, <layout-use> or <invoke>'),
  'c-write': (tag, start) => ({
    type: 'output',
    value: tag.need('value').expression(),
    escape: tag.take('escape-xml')?.value.text !== 'false',
    start,
  }),
  'html-comment': (tag, start) => ({ type: 'comment', body: tag.body({ escaping: 'none' }), start }),
  'html-doctype': (tag) => doctype(tag.need('value')),
  'html-element': (tag) => element(tag, tag.need('tag-name').string()),
  'layout-use': (tag, start) => ({
    type: 'layout-use',
    template: tag.template(),
    input: { properties: templateData(tag) },
    body: tag.body(),
    start,
  }),
  'layout-put'(tag, start) {
    const value = tag.take('value');
    return {
      type: 'layout-put',
      into: tag.need('into').string(),
      body: value?.value.text ? partsOf(value.value, 'none') : tag.body(),
      start,
    };
  },
  'layout-placeholder': (tag, start) => ({
    type: 'layout-placeholder',
    name: tag.need('name').string(),
    body: tag.body(),
    start,
  }),
  'async-fragment': asyncFragment,
  'async-fragments': (tag, start) => ({ type: 'async-fragments', nonce: tag.take('nonce')?.string(), start }),
  'async-fragment-placeholder': onlyInside('<async-fragment>'),
  'async-fragment-error': onlyInside('<async-fragment>'),
  'async-fragment-timeout': onlyInside('<async-fragment>'),
  'cached-fragment'(tag) {
    throw tag.error('<cached-fragment> is not supported. Cache the data, or the HTML in a custom tag.');
  },
};

/** Undefined when the tag is not built in. A `<var>` with no `name` is HTML's own element. */
export function builtInTag(tag: WrittenTag): Node[] | undefined {
  const name = [tag.name, tag.name.replace(/^c-/, '')].find((candidate) => Object.hasOwn(TAGS, candidate));
  if (!name || (tag.name === 'var' && !tag.has('name') && tag.children.length > 0)) return undefined;
  if (/^(include|layout-use|invoke)$/.test(name)) adoptNestedAttributes(tag);
  return [TAGS[name](tag, tag.start)].flat();
}
