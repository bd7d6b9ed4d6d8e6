/** A method name, a function, or one of the two followed by bound arguments. */
export type Listener = string | ((...args: never[]) => unknown) | readonly unknown[];

export type ClassName =
  string | false | null | undefined | readonly ClassName[] | { readonly [name: string]: unknown };

export type Style =
  | string
  | false
  | null
  | undefined
  | readonly Style[]
  | { readonly [property: string]: string | number | false | null | undefined };

export type Layout = object | string | number | boolean | null | undefined;
