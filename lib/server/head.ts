/** Puts the tags of a page's Heads into the HTML of its head. */

import { Parser } from 'htmlparser2';
import { HEAD_MARKER, type HeadTag, headKey } from '../view/head-tags.js';
import { attributeHtml, escapedText } from './markup.js';

interface Span {
  readonly start: number;
  end: number;
}

const BEFORE_THE_BODY = /^(html|head|base|link|meta|noscript|script|style|template|title)$/;

/** Where the head ends, if `html` gets that far, and its elements that have one of the keys. */
function readHead(html: string, keys: Set<string>): { end: number | undefined; rivals: Span[] } {
  const rivals: Span[] = [];
  let end: number | undefined;
  let depth = 0;
  let rival: Span | undefined;
  const stop = () => {
    end ??= parser.startIndex;
    parser.pause();
  };
  const parser: Parser = new Parser({
    onopentag(tagName, attributes) {
      if (end !== undefined || tagName === 'html' || tagName === 'head') return;
      if (!depth && !BEFORE_THE_BODY.test(tagName)) return stop();
      if (!depth++ && /^(title|meta|link)$/.test(tagName) && keys.has(headKey({ tagName, attributes }))) {
        rival = { start: parser.startIndex, end: html.length };
        rivals.push(rival);
      }
    },
    onclosetag(tagName) {
      if (end !== undefined) return;
      if (tagName === 'head' || tagName === 'html') return stop();
      if (rival) rival.end = parser.endIndex + 1;
      rival = undefined;
      depth--;
    },
    ontext(text) {
      if (!depth && /[^\s\uFEFF]/.test(text)) stop();
    },
  });
  parser.write(html);
  return { end, rivals };
}

function tagHtml({ tagName, attributes, text }: HeadTag, marker: string): string {
  const written = Object.entries(attributes).map(
    ([name, value = '']) => ` ${name}="${attributeHtml(value)}"`,
  );
  const start = `<${tagName}${written.join('')}${marker}>`;
  return text === undefined ? start : `${start}${escapedText(text)}</${tagName}>`;
}

/** `html` is the start of a document. */
export function withHeadTags(html: string, tags: HeadTag[], isHydratable: boolean): string {
  const { end = html.length, rivals } = readHead(html, new Set(tags.map(headKey)));
  const kept = [...rivals, { start: end }].map(({ start }, index) =>
    html.slice(rivals[index - 1]?.end, start),
  );
  const displaced = rivals.map(({ start, end }) => html.slice(start, end)).join('');
  const marker = isHydratable ? ` ${HEAD_MARKER}` : '';
  const aside = marker && displaced && `<template${marker}>${displaced}</template>`;
  return [...kept, ...tags.map((tag) => tagHtml(tag, marker)), aside, html.slice(end)].join('');
}
