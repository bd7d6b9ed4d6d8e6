/** How a custom element's attributes become its view's props. */

/** `String`, `Number`, `Boolean`, or any function of an attribute's text. */
export type Reader<Value = unknown> = (text: string) => Value;

export interface Attribute {
  readonly prop: string;
  readonly reader: unknown;
  /** `null` is an attribute that is absent. */
  read(text: string | null): unknown;
}

export const propNameOf = (name: string): string =>
  name.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());

const attributeNameOf = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

const readerFor = (fallback: unknown): Reader =>
  typeof fallback === 'number' ? Number : typeof fallback === 'boolean' ? Boolean : String;

/** By attribute name. One that is only listed is read as the type of its prop's default. */
export function attributesOf(
  given: readonly string[] | Readonly<Record<string, unknown>>,
  defaults: Readonly<Record<string, unknown>>,
  tag: string,
): Map<string, Attribute> {
  const readers: [string, unknown][] = Array.isArray(given)
    ? given.map((name) => [name, readerFor(defaults[propNameOf(name)])])
    : Object.entries(given);
  return new Map(
    readers.map(([name, reader]) => {
      if (typeof reader !== 'function')
        throw new TypeError(
          `<${tag}> needs String, Number, Boolean or a function for its attribute "${name}".`,
        );
      const read = (text: string | null) =>
        reader === Boolean ? text !== null : text === null ? undefined : reader(text);
      return [attributeNameOf(name), { prop: propNameOf(name), reader, read }];
    }),
  );
}

/** A framework sets the property where its user wrote an attribute, as in `count="3"`, and Preact clears one with `''`. */
export function coerce(attributes: Map<string, Attribute>, prop: string, value: unknown): unknown {
  const reader = typeof value === 'string' && attributes.get(attributeNameOf(prop))?.reader;
  if (reader === Number) return value === '' ? undefined : Number(value);
  return reader === Boolean ? !!value : value;
}
