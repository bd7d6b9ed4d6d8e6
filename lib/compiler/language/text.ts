/** Fixed text: its escaping, and the rules for its whitespace. */
import { escapeAttribute } from '../../html/escape.js';
import { type Fixed, segmentsOf } from '../syntax/placeholders.js';
import type { Snippet } from '../syntax/snippet.js';
import type { Node, Output, Scriptlet, Text } from '../tree.js';
import type { Context } from './context.js';

const LINE_LENGTH = 80;
const SPECIAL = {
  text: /&(?:#?\w+;)?|</g,
  attribute: /&(?:#?\w+;)?|[<>"'\n]/g,
  'attribute-body': /&(?:#?\w+;)?|[<>"']/g,
};

type Escaping = keyof typeof SPECIAL | 'none';

function htmlOf({ snippet, isMarkup }: Fixed, escaping: Escaping): string {
  if (isMarkup || escaping === 'none') return snippet.text;
  return snippet.text.replace(SPECIAL[escaping], (match, index: number) => {
    if (match === "'" && escaping === 'attribute-body') return '&apos;';
    const isEntity = match.length > 1 && !snippet.wasDecoded(index);
    return isEntity ? match : escapeAttribute(match[0]) + match.slice(1);
  });
}

export function partsOf(snippet: Snippet, escaping: Escaping, parse = true): (Text | Output | Scriptlet)[] {
  const segments = parse ? segmentsOf(snippet) : [{ type: 'fixed', snippet } as const];
  return segments.map((segment) =>
    segment.type === 'fixed'
      ? { type: 'text', html: htmlOf(segment, escaping), start: segment.snippet.start }
      : segment,
  );
}

/** In an `<attr>`, line breaks stay as they are until the rules for whitespace have dealt with them. */
export function bodyPartsOf(snippet: Snippet, context: Context): (Text | Output | Scriptlet)[] {
  const { escaping, preserveWhitespace, parseText } = context;
  return partsOf(
    snippet,
    escaping === 'attribute' && !preserveWhitespace ? 'attribute-body' : escaping,
    parseText,
  );
}

/** Only HTML's own whitespace counts. A no-break space is content. */
export const isBlank = (text: string): boolean => !/[^ \t\n\f]/.test(text);

function withoutClosingIndent(html: string): string {
  let end = html.length;
  while (end > 0 && isBlank(html[end - 1])) end -= 1;
  const lineBreak = html.indexOf('\n', end);
  return lineBreak < 0 ? html : html.slice(0, lineBreak);
}

/** Turns the last space of each stretch of 80 characters into a line break. */
function wrapped(html: string): string {
  if (html.length <= LINE_LENGTH) return html;
  const lines: string[] = [];
  let start = 0;
  for (;;) {
    const within = html.slice(start, start + LINE_LENGTH).lastIndexOf(' ');
    const space = within >= 0 ? start + within : html.indexOf(' ', start + LINE_LENGTH);
    if (space < 0) return [...lines, html.slice(start)].join('\n');
    lines.push(html.slice(start, space));
    start = space + 1;
  }
}

function unindented(html: string): string {
  const leading = html.slice(0, html.length - html.trimStart().length);
  if (!leading) return html;
  const indent = leading.includes('\n') ? leading.slice(leading.lastIndexOf('\n')) : '\n';
  return html.replaceAll(indent, '\n').trim();
}

function trimmed(html: string, isFirst: boolean, isLast: boolean, context: Context): string {
  let text = context.trimIndent ? unindented(html) : html;
  if (context.preserveWhitespace) return text;
  if (isFirst) text = text.replace(/^\n[ \t\n\f]*/, '');
  if (isLast) text = withoutClosingIndent(text);
  if (text.startsWith('\n') && isBlank(text)) return '';
  text = text.replace(/[ \t\n\f]+/g, ' ');
  return context.wraps ? wrapped(text) : text;
}

/**
 * Joins neighbouring text and trims it. A `var` writes nothing, so it does not part the text around it.
 * Nodes in `verbatim` are left as they are. A body of whitespace keeps one empty text, as it still is a body.
 */
export function normalizeWhitespace(nodes: Node[], verbatim: WeakSet<Node>, context: Context): Node[] {
  const merged: Node[] = [];
  let run: Text | undefined;
  for (const node of nodes) {
    const isText = node.type === 'text' && !verbatim.has(node);
    if (isText && run) run.html += node.html;
    else merged.push(node);
    if (isText) run ??= node;
    else if (node.type !== 'var') run = undefined;
  }
  const shown = merged.filter(({ type }) => type !== 'var');
  for (const [index, node] of shown.entries()) {
    if (node.type === 'text' && !verbatim.has(node))
      node.html = trimmed(node.html, index === 0, index === shown.length - 1, context);
  }
  const kept = merged.filter((node) => node.type !== 'text' || node.html !== '');
  return kept.length > 0 ? kept : merged.slice(0, 1);
}
