/** Gives markup its meaning: from tags and attributes as written to the tree that emitters read. */
import type { CompilerOptions } from '../options.js';
import type { Source } from '../source.js';
import type { Markup, MarkupFile } from '../syntax/markup.js';
import type { Snippet } from '../syntax/snippet.js';
import type { Taglibs } from '../taglibs/discovery.js';
import type { Code, If, Node, Root } from '../tree.js';
import type { Warn } from '../warnings.js';
import { builtInTag, doctype, verbatim } from './built-in-tags.js';
import type { Context, Unit } from './context.js';
import { customTag } from './custom-tags.js';
import { element } from './elements.js';
import { loopOfAttribute, variablesOf } from './loops.js';
import { bodyPartsOf, isBlank, normalizeWhitespace } from './text.js';
import { type WrittenAttribute, WrittenTag } from './written-tag.js';

const negated = ({ code, start }: Code): Code => ({ code: `!(${code})`, start });

const conditional = (test: Code, body: Node[], start: number): If => ({
  type: 'if',
  branches: [{ test, body }],
  start,
});

/** Reads the attributes that say how the body's text is read. */
function applyTextSettings(tag: WrittenTag): void {
  const { context } = tag;
  const setting = (name: string) => tag.take(name)?.value.text;
  const preserving = context.unit.options.preserveWhitespace;
  const asked = ['c-space', 'c-whitespace', 'xml:space'].map(setting).includes('preserve');
  if (asked || (typeof preserving === 'object' && preserving[tag.name] === true))
    context.preserveWhitespace = true;
  const escapes = setting('c-escape-xml');
  if (escapes) context.escaping = escapes === 'false' ? 'none' : 'text';
  context.parseText = setting('c-parse-body-text') !== 'false';
  context.trimIndent = setting('c-trim-body-indent') === 'true';
}

/** On `label` and `output`, `for` is HTML's own attribute. */
function loopDirective(tag: WrittenTag): WrittenAttribute | undefined {
  const isNative =
    tag.name === 'label' ||
    (tag.name === 'output' && !/\s(in|from)\s/.test(tag.peek('for')?.value.text ?? ''));
  return tag.directive('for-each') ?? (isNative ? tag.take('c-for') : tag.directive('for'));
}

function contentOf(tag: WrittenTag, name: string): Node[] {
  if (name === 'else' || name === 'else-if') return tag.body();
  if (name === 'if' || name === 'unless') {
    const test = tag.need('test').expression();
    return [conditional(name === 'if' ? test : negated(test), tag.body(), tag.start)];
  }
  const declared = tag.name === 'html' ? tag.take('html-doctype') : undefined;
  return declared ? [doctype(declared), element(tag)] : (builtInTag(tag) ?? [customTag(tag) ?? element(tag)]);
}

/** The tag inside its directives. From the outside in: for, if, unless, with. */
function withDirectives(tag: WrittenTag, name: string): Node[] {
  const { start } = tag;
  const [loop, test, opposite, scope] = [
    loopDirective(tag),
    tag.directive('if'),
    tag.directive('unless'),
    tag.directive('with'),
  ];
  applyTextSettings(tag);
  let body = contentOf(tag, name);
  tag.finish();
  if (scope) body = [{ type: 'with', variables: variablesOf(scope.value), body, start }];
  if (opposite) body = [conditional(negated(opposite.expression()), body, start)];
  if (test) body = [conditional(test.expression(), body, start)];
  return loop ? [{ type: 'for', loop: loopOfAttribute(loop.value), body, start }] : body;
}

/** The conditional that an `else` continues. What stands between the two is dropped. */
function openConditional(siblings: Node[], tag: WrittenTag, word: string): If {
  const isFiller = (node: Node) => node.type === 'comment' || (node.type === 'text' && isBlank(node.html));
  siblings.length = siblings.findLastIndex((node) => !isFiller(node)) + 1;
  const previous = siblings.at(-1);
  if (previous?.type === 'if' && previous.branches.at(-1)?.test) return previous;
  throw tag.error(`This "${word}" does not directly follow an "if", "unless" or "else-if".`);
}

function addTag(siblings: Node[], tag: WrittenTag): void {
  const name = tag.name.replace(/^c-/, '');
  const test = name === 'else-if' ? tag.need('test') : tag.directive('else-if');
  if (test || name === 'else' || tag.directive('else')) {
    const { branches } = openConditional(siblings, tag, test ? 'else-if' : 'else');
    branches.push({ test: test?.expression(), body: withDirectives(tag, name) });
  } else {
    siblings.push(...withDirectives(tag, name));
  }
}

function applyCompilerOptions(tag: WrittenTag): void {
  tag.refuseBody();
  tag.take('whitespace');
  if (tag.take('comments')?.value.text === 'preserve') tag.context.unit.preserveComments = true;
  tag.finish();
}

function addComment(siblings: Node[], { text, start }: Snippet, unit: Unit): void {
  const isConditional = text.startsWith('[if ') && text.endsWith('<![endif]');
  if (isConditional || (unit.preserveComments && text))
    siblings.push({ type: 'comment', body: [{ type: 'text', html: text, start }], start });
}

function lowerChildren(children: Markup[], context: Context): Node[] {
  const nodes: Node[] = [];
  for (const child of children) {
    if (child.type === 'element') {
      const tag = new WrittenTag(child, context);
      if (tag.name === 'compiler-options') applyCompilerOptions(tag);
      else addTag(nodes, tag);
    } else if (child.type === 'comment') {
      addComment(nodes, child.content, context.unit);
    } else if (child.type === 'declaration') {
      nodes.push({ type: 'text', html: child.content.text, start: child.content.start });
    } else {
      const text = context.decodeEntities ? child.content.decoded() : child.content;
      for (const part of bodyPartsOf(text, context)) nodes.push(part);
    }
  }
  return normalizeWhitespace(nodes, verbatim, context);
}

/** `<compiler-options whitespace="preserve">` holds for the whole file, wherever it stands. */
function asksToPreserve(children: Markup[]): boolean {
  return children.some((child) => {
    if (child.type !== 'element') return false;
    if (child.name !== 'compiler-options') return asksToPreserve(child.children);
    return child.attributes.some(({ name, value }) => name === 'whitespace' && value.text === 'preserve');
  });
}

export function lower(
  source: Source,
  file: MarkupFile,
  taglibs: Taglibs,
  options: CompilerOptions,
  warn: Warn,
): { root: Root; resources: string[] } {
  const unit: Unit = {
    source,
    file,
    options,
    taglibs,
    macros: new Map(),
    resources: new Set(),
    preserveComments: false,
    warn,
    lower: lowerChildren,
  };
  const preserving = options.preserveWhitespace;
  const body = lowerChildren(file.children, {
    unit,
    preserveWhitespace:
      (typeof preserving === 'object' ? preserving['*'] : preserving) || asksToPreserve(file.children),
    decodeEntities: true,
    escaping: 'text',
    wraps: true,
    parents: [],
    parseText: true,
    trimIndent: false,
  });
  return { root: { statics: file.statics, classBody: file.classBody, body }, resources: [...unit.resources] };
}
