import { connect } from '../events/bound-listener.js';
import type { Trigger } from '../events/trigger.js';
import { warnOfNearEvent } from '../events/warnings.js';
import type { Binding } from './binding.js';
import { isBlank } from './nodes.js';
import { checkUrl } from './rules.js';
import type { Shape } from './shape.js';
import { styleText } from './style-text.js';
import type { Trail } from './trail.js';
import { attributeText, classText, domProperties, propertyValue, textOf } from './values.js';
import { viewHosts, warnOfObject } from './warnings.js';

/** Checks what a node gives for the last key of `shape`, and returns it as a piece holds it. */
export function planValue(value: unknown, shape: Shape, trail: Trail): unknown {
  const binding = shape.binding as Binding;
  const { kind, name, trigger } = binding;
  const { author } = trail;
  switch (kind) {
    case 'class':
      return classText(value, author);
    case 'style':
      return styleText(value, author);
    case 'listener':
      if (__DEV__ && !viewHosts.has(trail.steps.at(-1) as object))
        warnOfNearEvent(author, (trigger as Trigger).name, shape.label, shape.tag.includes('-'));
      return isBlank(value) ? undefined : connect(author, trigger as Trigger, value, shape.label);
    case 'ref':
      return isBlank(value) ? undefined : trail.claimRef(textOf(value, name, author));
    case 'props':
      return domProperties(value, shape.tag, author);
    case 'live':
      if (__DEV__ && name === 'value' && !shape.tag.includes('-'))
        warnOfObject(value, name, shape.tag, author);
      return propertyValue(value, name, shape.tag, author);
    default: {
      const text = attributeText(value, binding, author);
      if (__DEV__) warnOfObject(value, name, shape.tag, author);
      if (text && kind === 'url') checkUrl(name, text, author);
      return text;
    }
  }
}
