/** Everything that compiled templates import. Each is a named export, so that a bundle holds only what is used. */

export {
  checkTagName,
  escapeAttribute,
  escapeComment,
  escapeScript,
  escapeStyle,
  escapeText,
  keepLeadingNewline,
  toText,
} from '../html/escape.js';
export { asyncFragment, asyncFragments } from './async-fragment.js';
export { attribute, attributes } from './attributes.js';
export { empty, helpers, notEmpty } from './helpers.js';
export { listOf, loopStatus, rangeOf } from './loops.js';
export { capture, include, layoutPlaceholder, nestTag, renderTag, useLayout } from './tags.js';
export { Template } from './template.js';
