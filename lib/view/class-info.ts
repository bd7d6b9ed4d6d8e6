import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { warn } from '../diagnostics/warn.js';
import { domEvents, isLifecycleEvent } from '../events/names.js';
import { parseTrigger, type Trigger } from '../events/trigger.js';
import { warnOfNearEvent, withoutOn } from '../events/warnings.js';
import { isMiscased } from '../layout/binding.js';
import type { KeyRole, Props, ViewType } from '../layout/pieces.js';

/** The names that a single-file view's code is seen to emit. Compiled files spell this key, so it cannot change. */
const EMITS: unique symbol = /* @__PURE__ */ Symbol.for('viewright.emits');

/** The static members that a view class may have. */
export interface Statics {
  readonly name: string;
  readonly tagName?: string;
  readonly module?: string;
  readonly events?: readonly string[];
  readonly [EMITS]?: readonly string[];
  readonly defaults?: object;
  readonly helpers?: readonly ((view: never) => void)[];
  readonly views?: Readonly<Record<string, unknown>>;
}

export type Constructor = Statics & (new (props: never) => object);

/** Keys can come from data, so the cache of their roles starts over at this size. */
const MAX_ROLES = 1000;

/** A class's own value for a static member, and then each of its ancestors'. */
export function inherited<Name extends keyof Statics>(
  Class: Statics,
  name: Name,
): NonNullable<Statics[Name]>[] {
  const values: NonNullable<Statics[Name]>[] = [];
  for (let link = Class; link; link = Object.getPrototypeOf(link)) {
    if (Object.hasOwn(link, name) && link[name]) values.push(link[name]);
  }
  return values;
}

/** A view class's static members, merged with those it inherits. Read once, at its first use. */
export class ClassInfo implements ViewType {
  static readonly #known = new WeakMap<Constructor, ClassInfo>();

  static of(Class: Constructor): ClassInfo {
    let info = ClassInfo.#known.get(Class);
    if (!info) {
      info = new ClassInfo(Class);
      ClassInfo.#known.set(Class, info);
    }
    return info;
  }

  declare readonly Class: Constructor;
  declare readonly name: string;
  declare readonly tagName: string;
  /** `undefined` if the class declares none, and so is not checked. */
  declare readonly events: ReadonlySet<string> | undefined;
  declare readonly defaults: Props | undefined;
  readonly helpers: ((view: never) => void)[];
  readonly #roles = new Map<string, KeyRole>();

  private constructor(Class: Constructor) {
    const events = inherited(Class, 'events').flat();
    const defaults = inherited(Class, 'defaults').reverse();
    this.Class = Class;
    // A bundler puts an underscore before the name of a class that mentions itself.
    this.name =
      (Object.hasOwn(Class, 'module') && Class.module) ||
      inherited(Class, 'name')[0].replace(/^_(?=[A-Z])/, '');
    this.tagName = Class.tagName ?? 'div';
    this.events = events.length ? new Set(events) : undefined;
    this.defaults = defaults.length ? Object.assign({}, ...defaults) : undefined;
    this.helpers = [...new Set(inherited(Class, 'helpers').reverse().flat())];
  }

  roleOf(key: string, author: Author): KeyRole {
    let role = this.#roles.get(key);
    if (!role) {
      role = this.#classify(key, author);
      if (this.#roles.size > MAX_ROLES) this.#roles.clear();
      this.#roles.set(key, role);
    }
    return role;
  }

  /** Whether a listener waits for a view event, a DOM event, or whichever comes. `prefix` is how it was spelt. */
  listenerRole(trigger: Trigger, author: Author, prefix = 'on'): KeyRole {
    const { name, isTouch, isGesture, once, stop, self, ...domModifiers } = trigger;
    const hasDomModifier = Object.keys(domModifiers).length > 0;
    if (trigger.window || trigger.document) return { isHost: true };
    if (this.events?.has(name) || isLifecycleEvent(name)) {
      if (hasDomModifier)
        throw fault(author, `has a DOM modifier on the view event on${name} of ${this.name}`);
      return { trigger };
    }
    if (!hasDomModifier && !this.events && this.Class[EMITS]?.includes(name)) return { trigger };
    if (domEvents.has(name))
      return { isHost: true, trigger: this.events || hasDomModifier ? undefined : trigger };
    if (!this.events) {
      if (__DEV__) {
        const advice = isMiscased(name)
          ? didYouMean(name, domEvents, prefix)
          : !prefix && withoutOn(name, domEvents);
        if (advice) warn(author, unknownEvent(this, name, prefix), advice);
        else warnOfNearEvent(author, name, this.name, true, prefix);
      }
      return { isHost: !isMiscased(name), trigger };
    }
    throw fault(
      author,
      unknownEvent(this, name, prefix),
      __DEV__ &&
        ((!prefix && withoutOn(name, new Set([...this.events, ...domEvents]))) ||
          didYouMean(name, [...this.events, ...domEvents], prefix) ||
          (prefix && `If it is a prop, pass it as props: { on${name} }.`)),
    );
  }

  #classify(key: string, author: Author): KeyRole {
    if (key.startsWith('on')) return this.listenerRole(parseTrigger(key.slice(2), author), author);
    if (key === '__proto__') throw fault(author, `cannot use "${key}" on ${this.name}`);
    if (__DEV__ && key === 'class')
      warn(author, `passes "class" to ${this.name} as a prop`, 'Did you mean "className"?');
    const isHost = /^(className|style|flex|id|role|ref|slot|(aria|data)-.*)$/.test(key);
    return { isHost, isProp: !isHost && !/^(view|tagName|key|content|childViews|props)$/.test(key) };
  }
}

const unknownEvent = (type: ClassInfo, name: string, prefix: string): string =>
  `listens for "${prefix}${name}", but ${type.name} declares no event "${name}"`;
