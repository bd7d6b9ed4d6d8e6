import { View } from '../../core.js';
import { declarationsOf, takeOffPage } from '../../internal.js';
import { attributesOf, coerce, type Reader } from './attributes.js';
import { Shell, slotsOf } from './shell.js';
import { styler } from './styles.js';

type PropsOf<Class> = Class extends abstract new (
  ...args: never
) => { readonly props: infer Props }
  ? Props
  : never;

/** The props that an attribute's text can stand for as it is, or by the type of their default. */
type Listed<Class, Props = PropsOf<Class>> = {
  [Name in keyof Props & string]: string extends Props[Name]
    ? Name
    : Class extends { readonly defaults: Record<Name, string | number | boolean> }
      ? Name
      : never;
}[keyof Props & string];

export interface ElementOptions<Class, Props = PropsOf<Class>> {
  /** The props that attributes set, by name or each with the function that reads its text. */
  attributes?: readonly Listed<Class>[] | { readonly [Name in keyof Props]?: Reader<Props[Name]> };
  /** More props that can be set as properties. Those with an attribute or a default always can. */
  properties?: readonly (keyof Props & string)[];
  /** CSS for the element's shadow root. */
  styles?: string | CSSStyleSheet | readonly (string | CSSStyleSheet)[];
}

type Values = Record<string, unknown>;

/**
 * An element that has left the page may come back, so its view lasts until the element is collected. The view is held
 * weakly here, since one of its props may hold the element.
 */
let forgotten: FinalizationRegistry<WeakRef<View>> | undefined;

/** Makes a view a custom element, and returns that element's class. On a server it defines nothing. */
export function defineElement<Class extends abstract new (...args: never) => Pick<View, 'updated'>>(
  tag: `${string}-${string}`,
  view: Class,
  options?: NoInfer<ElementOptions<Class>>,
): new () => HTMLElement & { -readonly [Name in keyof PropsOf<Class>]: PropsOf<Class>[Name] };
export function defineElement(
  tag: string,
  view: unknown,
  options: ElementOptions<typeof View> = {},
): unknown {
  if (!((view as typeof View | undefined)?.prototype instanceof View))
    throw new TypeError(`defineElement needs a View class for <${tag}>.`);
  const { events, defaults } = declarationsOf(view as typeof View);
  const attributes = attributesOf(options.attributes ?? [], defaults, tag);
  const props = new Set([
    ...[...attributes.values()].map(({ prop }) => prop),
    ...Object.keys(defaults),
    ...(options.properties ?? []),
  ]);
  if (typeof customElements === 'undefined') return class {};
  const style = styler([options.styles ?? []].flat());

  class ViewElement extends HTMLElement {
    static observedAttributes = [...attributes.keys()];

    readonly #root = this.attachShadow({ mode: 'open' });
    readonly #observer = new MutationObserver(() => this.#pass());
    #values: Values = {};
    /** The props that were set before the element was defined. The attributes that it had then do not overrule them. */
    readonly #early = new Set<string>();
    #shell: Shell | undefined;

    static {
      for (const name of props) {
        Object.defineProperty(ViewElement.prototype, name, {
          configurable: true,
          enumerable: true,
          get(this: ViewElement) {
            const value = this.#values[name];
            return value === undefined ? defaults[name] : value;
          },
          set(this: ViewElement, value: unknown) {
            this.#set(name, coerce(attributes, name, value));
          },
        });
      }
    }

    constructor() {
      super();
      for (const { prop, read } of attributes.values())
        if (!(prop in defaults)) this.#values[prop] = read(null);
      for (const name of props) {
        if (!Object.hasOwn(this, name)) continue;
        this.#values[name] = (this as unknown as Values)[name];
        if ([...attributes].some(([each, { prop }]) => prop === name && this.hasAttribute(each)))
          this.#early.add(name);
        Reflect.deleteProperty(this, name);
      }
      // As in a layout, a declared name hides the DOM event.
      for (const name of events) {
        this.addEventListener(name, (event) => {
          if (!this.contains(event.composedPath()[0] as Node)) event.stopImmediatePropagation();
        });
      }
    }

    attributeChangedCallback(name: string, _previous: unknown, text: string | null): void {
      const attribute = attributes.get(name);
      if (attribute && !this.#early.delete(attribute.prop)) this.#set(attribute.prop, attribute.read(text));
    }

    connectedCallback(): void {
      if (!this.isConnected) return;
      if (!this.#shell) {
        this.#shell = new Shell({ view, events, element: new WeakRef(this) });
        forgotten ??= new FinalizationRegistry((shell) => shell.deref()?.destroy());
        forgotten.register(this, new WeakRef(this.#shell));
      }
      this.#observer.observe(this, {
        childList: true,
        characterData: true,
        subtree: true,
        attributeFilter: ['slot'],
      });
      this.#pass();
      if (!this.#root.firstChild) this.#place(this.#shell);
    }

    /** A move is a removal and an insertion, so the view is torn down only if the element stays out. */
    disconnectedCallback(): void {
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#observer.disconnect();
        this.#park();
      });
    }

    connectedMoveCallback(): void {}

    adoptedCallback(): void {
      this.#park();
    }

    #park(): void {
      if (this.#shell) takeOffPage(this.#shell.teardown());
    }

    #place(shell: Shell): void {
      style(this.#root);
      shell.placeIn(this.#root);
    }

    #set(name: string, value: unknown): void {
      if (Object.is(this.#values[name], value)) return;
      this.#values = { ...this.#values, [name]: value };
      this.#shell?.setProps({ props: this.#values });
    }

    #pass(): void {
      const slots = slotsOf(this);
      const previous = this.#shell?.props.slots;
      const isSame =
        previous?.length === slots.length && slots.every((name, index) => name === previous[index]);
      this.#shell?.setProps({ props: this.#values, slots: isSame ? previous : slots });
    }
  }

  customElements.define(tag, ViewElement);
  return ViewElement;
}
