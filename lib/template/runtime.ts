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
export { attribute, attributeAfter, attributes } from './attributes.js';
export { empty, helpers, notEmpty } from './helpers.js';
export { attributeKeys, attributeValue } from './layout/attributes.js';
export { layoutFragment } from './layout/fragment.js';
export { layoutTag, refuse, tagBody } from './layout/tags.js';
export { commentOf, markupOf, shown, shownRaw, textOf } from './layout/values.js';
export { layoutOf, plannedLayoutOf } from './layout/writer.js';
export { templateAt } from './load.js';
export { listOf, loopStatus, rangeOf } from './loops.js';
export {
  capture,
  defaultOf,
  include,
  layoutPlaceholder,
  nestTag,
  renderTag,
  useLayout,
  withBody,
} from './tags.js';
export { Template } from './template.js';
