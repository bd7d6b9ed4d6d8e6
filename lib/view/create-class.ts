import { explain, fault } from '../diagnostics/fault.js';
import type { Props } from '../layout/pieces.js';
import type { ViewClass, ViewLike } from '../layout/types.js';
import { defaultRegistry, isViewClass } from './registry.js';
import { Container, View } from './view.js';

/** Props, by name or with their defaults. */
type Properties = readonly string[] | object;

type PropsFrom<Given> = Given extends readonly (infer Name extends string)[] ? Record<Name, unknown> : Given;

type Accessors<Own> = { [Name in keyof Own & string as `get${Capitalize<Name>}`]: () => Own[Name] } & {
  [Name in keyof Own & string as `set${Capitalize<Name>}`]: <Self>(this: Self, value: Own[Name]) => Self;
};

type Made<Base, Own, Members> = Members & Accessors<Own> & { readonly props: Readonly<Own> } & Base;

interface Definition<Base, Given, Statics, Members> {
  name?: string;
  /** Container, unless given. */
  extend?: ViewClass<Base>;
  events?: readonly string[];
  /** Each gets a `getX` and a `setX`. */
  properties?: Given;
  statics?: Statics;
  members?: Members & ThisType<Made<Base, PropsFrom<Given>, Members>>;
}

/** Makes a view class without class syntax, and registers it with the default builder under its name. */
export function createClass<
  Base extends ViewLike = Container,
  Name extends string = never,
  Given extends readonly Name[] | object = Record<never, never>,
  Statics extends object = object,
  Members extends object = object,
>(
  definition: Definition<Base, Given, Statics, Members>,
): Statics & (new (props?: object) => Made<Base, PropsFrom<Given>, Members>);
export function createClass(definition: Definition<ViewLike, Properties, object, object>): object {
  const { name, extend = Container, events, properties = [], statics = {}, members = {} } = definition;
  if (!isViewClass(extend)) {
    throw fault({ self: undefined, name: name ?? 'createClass' }, 'needs a View class to "extend"');
  }
  if (__DEV__) warnOfHookNames(name ?? 'createClass', definition, members);
  const { state, ...descriptors } = Object.getOwnPropertyDescriptors(members);
  const Class = class extends (extend as unknown as typeof Container) {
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
  return Class;
}

/** In FruitMachine these are hooks. Here the last three are commands, which a parent never calls on its children. */
function warnOfHookNames(name: string, definition: object, members: object): void {
  for (const member of ['initialize', 'setup', 'teardown', 'destroy']) {
    const hook = `on${member[0].toUpperCase()}${member.slice(1)}`;
    if (!(Object.hasOwn(members, member) || member in definition) || hook in members) continue;
    const problem = `has a member "${member}", which its lifecycle will not run`;
    console.warn(explain({ self: undefined, name }, problem, `Write ${hook} in "members" instead.`));
  }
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
