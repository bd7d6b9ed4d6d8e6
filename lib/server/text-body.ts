/**
 * The content of an element that holds only text: an `option`, or one that the parser reads raw, such as `title`
 * or `style`. It is joined before it is written, since what it means, and how it is escaped, depends on all of it.
 */

import { decodeHTML, decodeHTMLStrict } from 'entities';
import { Parser } from 'htmlparser2';
import { escapeStyle } from '../html/escape.js';
import type { Piece } from '../layout/pieces.js';
import type { Core } from '../view/core.js';
import { litHtml } from './lit.js';
import { escapedText } from './markup.js';
import type { Nesting } from './nesting.js';

export interface TextBody {
  html: string;
  text: string;
  /** The pieces that are not text. Writing them is what refuses them. */
  readonly others: Piece[];
}

/** Groups can nest deeper than the call stack, when each view passes its slot on. */
function* leavesOf(pieces: Piece[]): Generator<Piece> {
  const lists = [pieces.values()];
  while (lists.length) {
    const { done, value } = lists[lists.length - 1].next();
    if (done) lists.pop();
    else if (typeof value === 'object' && value.kind === 'group') lists.push(value.pieces.values());
    else yield value;
  }
}

function textIn(html: string): string {
  const texts: string[] = [];
  new Parser({ ontext: (text) => texts.push(text) }).end(html);
  return texts.join('');
}

function addText(body: TextBody, text: string, inside: Nesting, author: Core): void {
  inside.checkText(text, author);
  body.text += text;
  body.html += escapedText(text);
}

function addLit(body: TextBody, html: string, inside: Nesting, author: Core): void {
  if (!inside.isRaw) {
    body.html += html;
    body.text += textIn(html);
  } else if (inside.takesTextAsIs && inside.tag !== 'xmp') {
    // The fallback in an `iframe`, which nobody sees, may be markup.
    body.html += html;
  } else {
    // lit-html has escaped its values for a place where references are decoded. `&copy=1` is a URL's, in CSS.
    addText(body, inside.tag === 'style' ? decodeHTMLStrict(html) : decodeHTML(html), inside, author);
  }
}

export function textBody(
  content: string | Piece[],
  inside: Nesting,
  author: Core,
  isHydratable: boolean,
): TextBody {
  const body: TextBody = { html: '', text: '', others: [] };
  if (typeof content === 'string') addText(body, content, inside, author);
  else {
    for (const piece of leavesOf(content)) {
      if (typeof piece === 'string') addText(body, piece, inside, author);
      else if (piece?.kind === 'lit')
        addLit(body, litHtml(piece.value, isHydratable && !inside.isRaw), inside, author);
      else if (piece) body.others.push(piece);
    }
  }
  if (inside.tag === 'style') body.html = escapeStyle(body.text);
  return body;
}
