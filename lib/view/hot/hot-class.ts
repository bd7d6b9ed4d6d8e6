/**
 * A view class that can take new code. The app only ever sees `facade`, which stays the same object and has one
 * prototype, so old references, subclasses and `instanceof` hold. Each edit gives it another _version_, the class
 * as it was written: that constructs the instances, holds the statics, and lends its members to the prototype.
 */

import type { Constructor } from '../class-info.js';
import { inherit } from './heirs.js';
import type { Unit } from './units.js';

export type Method = (this: unknown, ...args: unknown[]) => unknown;
type Descriptors = Record<PropertyKey, PropertyDescriptor>;

export interface Version {
  readonly Written: Constructor & { prototype: object };
  readonly unit: Unit;
  readonly initialisers: ReadonlyMap<string, Method>;
  /** Its statics as the class left them, to tell those that were assigned afterwards. */
  statics?: Descriptors;
}

/** A function that stays the same object, and calls whatever `latest` gives. */
export const forwarder = (first: Method, latest: () => Method): Method =>
  new Proxy(first, { apply: (_, self, args) => Reflect.apply(latest(), self, args) });

export const descriptorsOf = (object: object): Descriptors =>
  Object.getOwnPropertyDescriptors(object) as Descriptors;

let madeCount = 0;

/** How many views of hot classes have been made. */
export const countMade = (): number => madeCount;

export class HotClass {
  readonly facade: Constructor;
  version: Version;
  readonly #prototype: object = {};
  readonly #instances = new Set<WeakRef<object>>();
  readonly #collected = new FinalizationRegistry<WeakRef<object>>((held) => this.#instances.delete(held));
  /** So that a method that was bound, or given to a timer, runs its new code too. */
  readonly #methods = new Map<PropertyKey, { latest: Method; stable: Method }>();

  constructor(version: Version) {
    this.version = version;
    // biome-ignore lint/complexity/useArrowFunction: a proxy can be constructed only if its target can.
    const target = Object.assign(function () {}, { prototype: this.#prototype });
    const holder = (key?: PropertyKey): object => (key === 'prototype' ? target : this.version.Written);
    this.facade = new Proxy(target, {
      construct: (_, args, Class) => {
        const view: object = Reflect.construct(this.version.Written, args, Class);
        if (Class === this.facade) inherit(view);
        return this.#track(view);
      },
      apply: (_, self, args) => Reflect.apply(holder() as Method, self, args),
      get: (_, key, receiver) => Reflect.get(holder(key), key, receiver),
      set: (_, key, value, receiver) => Reflect.set(holder(key), key, value, receiver),
      has: (_, key) => key in holder(key),
      ownKeys: () => Reflect.ownKeys(holder()),
      getPrototypeOf: () => Reflect.getPrototypeOf(holder()),
      deleteProperty: (_, key) => Reflect.deleteProperty(holder(key), key),
      defineProperty(_, key, given) {
        // A proxy may call a property fixed only if its target has it so.
        if (given.configurable === false) Reflect.defineProperty(target, key, given);
        return Reflect.defineProperty(holder(key), key, given);
      },
      getOwnPropertyDescriptor(_, key) {
        const fixed = Reflect.getOwnPropertyDescriptor(target, key);
        if (fixed?.configurable === false) return fixed;
        const found = Reflect.getOwnPropertyDescriptor(holder(key), key);
        return found && { ...found, configurable: true };
      },
    }) as unknown as Constructor;
    this.use(version);
  }

  /** Those of subclasses too. */
  get instances(): object[] {
    return [...this.#instances].flatMap((held) => held.deref() ?? []);
  }

  use(version: Version): void {
    const prototype = this.#prototype;
    for (const key of Reflect.ownKeys(this.version.Written.prototype)) Reflect.deleteProperty(prototype, key);
    this.version = version;
    Object.setPrototypeOf(prototype, Object.getPrototypeOf(version.Written.prototype));
    const members = descriptorsOf(version.Written.prototype);
    for (const key of Reflect.ownKeys(members)) {
      const member = members[key];
      if (key === 'constructor') member.value = this.facade;
      // A function that has a prototype may be a class, whose identity matters.
      else if (typeof member.value === 'function' && !member.value.prototype?.placeIn)
        member.value = this.#stable(key, member.value);
      Object.defineProperty(prototype, key, { ...member, configurable: true });
    }
  }

  /** Statics that the app has assigned since `from` was defined are data, or come from code that will not run again. */
  carryStatics(from: Version): void {
    const now = descriptorsOf(from.Written);
    for (const key of Reflect.ownKeys(now)) {
      const defined = from.statics && Object.hasOwn(from.statics, key) ? from.statics[key] : undefined;
      if (!defined || !Object.is(defined.value, now[key].value))
        Reflect.defineProperty(this.version.Written, key, now[key]);
    }
  }

  #stable(key: PropertyKey, latest: Method): Method {
    const method: { latest: Method; stable: Method } = this.#methods.get(key) ?? {
      latest,
      stable: forwarder(latest, () => method.latest),
    };
    method.latest = latest;
    this.#methods.set(key, method);
    return method.stable;
  }

  #track(view: object): object {
    const held = new WeakRef(view);
    madeCount++;
    this.#instances.add(held);
    this.#collected.register(view, held);
    return view;
  }
}
