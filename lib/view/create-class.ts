import { fault } from '../events/fault.js';
import type { Props } from '../layout/pieces.js';
import { defaultRegistry, isViewClass } from './registry.js';
import { Container, View } from './view.js';

export interface ClassDefinition {
  name?: string;
  extend?: typeof View;
  events?: readonly string[];
  /** Props, by name or with their defaults. Each gets a `getX` and a `setX`. */
  properties?: readonly string[] | Props;
  statics?: object;
  members?: object;
}

/** Makes a view class without class syntax, and registers it with the default builder under its name. */
export function createClass(definition: ClassDefinition): typeof Container {
  const { name, extend = Container, events, properties = [], statics = {}, members = {} } = definition;
  if (!isViewClass(extend)) {
    throw fault({ self: undefined, name: name ?? 'createClass' }, 'needs a View class to "extend"');
  }
  const { state, ...descriptors } = Object.getOwnPropertyDescriptors(members);
  const Class = class extends (extend as typeof Container) {
    constructor(props?: Props) {
      super(props);
      // State is never changed in place, so instances can start from the same object.
      if (state) this.state = state.get ? state.get.call(this) : state.value;
    }
  };

  const isList = Array.isArray(properties);
  for (const property of isList ? properties : Object.keys(properties))
    defineAccessors(Class.prototype, property);
  Object.defineProperties(Class.prototype, descriptors);
  Object.defineProperties(Class, Object.getOwnPropertyDescriptors(statics));
  Object.defineProperty(Class, 'name', { value: name ?? '' });
  if (events) Class.events = events;
  if (!isList) Class.defaults = { ...properties, ...(statics as { defaults?: object }).defaults };
  if (name) defaultRegistry.add(name, Class);
  return Class as typeof Container;
}

function defineAccessors(prototype: object, property: string): void {
  const suffix = property[0].toUpperCase() + property.slice(1);
  Object.assign(prototype, {
    [`get${suffix}`](this: View) {
      return this.props[property];
    },
    [`set${suffix}`](this: View, value: unknown) {
      return View.prototype.setProps.call(this, { [property]: value });
    },
  });
}
