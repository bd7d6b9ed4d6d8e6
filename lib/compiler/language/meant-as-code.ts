/** Warns of a value such as that of `disabled=state.off`, which reads like an expression and is only text. */
import { holdsUrl } from '../../layout/rules.js';
import type { WrittenAttribute, WrittenTag } from './written-tag.js';

const BOOLEAN = new Set(
  `allowfullscreen async autofocus autoplay checked controls default defer disabled formnovalidate hidden inert ismap
  itemscope loop multiple muted nomodule novalidate open playsinline readonly required reversed selected`.split(
    /\s+/,
  ),
);
const SAYS_ON = /^(true|yes|on|1|until-found)?$/i;
const READS_DATA = /^[!({]*(state|input|data|this)\??[.[]/;

export function warnIfMeantAsCode({ name: tagName, context }: WrittenTag, attribute: WrittenAttribute): void {
  const { name, value, start } = attribute;
  const { file, source, warn } = context.unit;
  const isQuoted = /["']/.test(source.text[value.start - 1]);
  // Without quotes, the slash of `/>` is part of the value.
  const text = isQuoted ? attribute.fixed()?.trim() : attribute.fixed()?.replace(/\/$/, '');
  // An inline handler is code already.
  if (text === undefined || /^on/i.test(name)) return;
  const key = name.toLowerCase();
  const readsData = READS_DATA.test(text);
  const spelling = `${name}="\${${/^\{.*\}$/.test(text) ? text.slice(1, -1).trim() : text}}"`;
  // A custom element or tag may give one of these names values of its own.
  const isNative = !tagName.includes('-') && !context.unit.taglibs.tags.has(tagName);
  if (BOOLEAN.has(key) && (readsData || (isNative && !SAYS_ON.test(text) && text.toLowerCase() !== key))) {
    warn(`"${text}" is text here, so ${name} is always on. For an expression, write ${spelling}.`, start);
    return;
  }
  const mayNameFile = !file.classBody && holdsUrl(key);
  if (readsData && !isQuoted && !mayNameFile)
    warn(`"${text}" is text here. For an expression, write ${spelling}. For text, put it in quotes.`, start);
}
