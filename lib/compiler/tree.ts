/**
 * The tree that transforms change and both emitters read. Directives are already nodes, whitespace is
 * already trimmed, and expressions are plain JavaScript. Every `start` is an offset into the template.
 */

/** JavaScript. An expression is safe as an argument or on the right of `=`; as an operand it needs brackets. */
export interface Code {
  code: string;
  start: number;
}

/** Fixed content, as the HTML that stands for it. In `script`, `style` and comments it is the text itself. */
export interface Text {
  type: 'text';
  html: string;
  start: number;
}

/** `${value}`, or `$!{value}` when `escape` is false. */
export interface Output {
  type: 'output';
  value: Code;
  escape: boolean;
  start: number;
}

export interface Attribute {
  name: string;
  /** No parts: a bare name. One output alone: left out for null, undefined, false and '', bare for true. */
  parts: (Text | Output)[];
  /** Given by an `<attr>` child, in place of `parts`. */
  body?: Node[];
  start: number;
}

/** `on-<event>(handler, ...bound)`. The event keeps its modifiers: `keydown.enter`. */
export interface Listener {
  event: string;
  handler: Code;
  bound: Code[];
  start: number;
}

/** What only a layout uses. HTML leaves it out. */
export interface Wiring {
  listeners: Listener[];
  ref?: Code;
  key?: Code;
}

export interface Element extends Wiring {
  type: 'element';
  /** Code for `<html-element tag-name>`. */
  name: string | Code;
  attributes: Attribute[];
  /** `attrs`: an object of further attributes. */
  spread?: Code;
  bodyOnlyIf?: Code;
  /** How it is written when it has no body: `<a></a>`, `<a>` or `<a/>`. */
  ending: 'end-tag' | 'start-tag-only' | 'self-closing';
  body: Node[];
  start: number;
}

export interface Comment {
  type: 'comment';
  body: Node[];
  start: number;
}

/** `<!doctype html>` or `<?xml ?>`: the body is what stands between the angle brackets. */
export interface Declaration {
  type: 'declaration';
  body: (Text | Output)[];
  start: number;
}

export interface If {
  type: 'if';
  /** Only the last may lack a test. */
  branches: { test?: Code; body: Node[] }[];
  start: number;
}

export type Loop =
  | { kind: 'items'; item: string; list: Code; status?: string; iterator?: Code; separator?: Node[] }
  | { kind: 'of'; item: string; index?: string; list: Code }
  | { kind: 'properties'; name: string; value: string; object: Code }
  | { kind: 'range'; name: string; from: Code; to: Code; step: Code };

export interface For {
  type: 'for';
  loop: Loop;
  body: Node[];
  start: number;
}

export interface Var {
  type: 'var';
  name: string;
  value?: Code;
  start: number;
}

export interface With {
  type: 'with';
  variables: Var[];
  body: Node[];
  start: number;
}

/** `<assign>`, or `<invoke>` of a function that is no macro: an expression run for its effect. */
export interface Effect {
  type: 'effect';
  expression: Code;
  start: number;
}

/** `{% code %}`. It may open a block that a later scriptlet closes. */
export interface Scriptlet {
  type: 'scriptlet';
  code: Code;
  start: number;
}

/** `<def>`: a function that returns its body as markup, which `${}` does not escape. */
export interface Macro {
  type: 'macro';
  name: string;
  parameters: string[];
  body: Node[];
  start: number;
}

export type Value =
  | { kind: 'code'; code: Code }
  /** Rendered at once, to markup like a macro's. The body of an `<attr>` gives a string, escaped as an attribute. */
  | { kind: 'markup'; body: Node[]; isAttribute?: boolean }
  | { kind: 'object'; properties: Property[] }
  /** A fixed path is a specifier that is known to resolve; code gives a template or a path. */
  | { kind: 'template'; path: string | Code };

export interface Property {
  name: string;
  /** The attribute as it was written, where no definition named it. */
  attribute?: string;
  value: Value;
}

/** The data for a tag or template: the properties, over a copy of `base`. With no properties, `base` itself. */
export interface Input {
  base?: Code;
  properties: Property[];
}

/** `<invoke>` of a macro with named arguments, here in the order of its parameters. */
export interface Invoke {
  type: 'invoke';
  name: string;
  arguments: Value[];
  start: number;
}

/** `<include template>`. Its body is the property `body`. */
export interface Include {
  type: 'include';
  template: string | Code;
  input: Input;
  start: number;
}

export type TagTarget =
  /** `path` is a specifier. The module may export a renderer or a view. */
  | { kind: 'renderer' | 'template'; path: string }
  /** A capitalised name that the file imports or declares: a view, a template or a renderer. */
  | { kind: 'binding'; name: string }
  /** Stored in the input of the enclosing tag whose `inputVariable` is `parent`. */
  | { kind: 'nested'; parent: string; property: string; repeated: boolean };

export interface Tag extends Wiring {
  type: 'tag';
  name: string;
  target: TagTarget;
  input: Input;
  /** Becomes `input.renderBody(out, ...parameters)`, unless one of the next two is set. */
  body: Node[];
  parameters: string[];
  /** The tag has nested tags: the body runs first, with the input in this variable, and fills it. */
  inputVariable?: string;
  /** The body becomes `input[bodyFunction](...parameters)`. */
  bodyFunction?: string;
  start: number;
}

export interface LayoutUse {
  type: 'layout-use';
  template: string | Code;
  input: Input;
  /** Runs first. The `layout-put` nodes in it fill `data.layoutContent` of the template. */
  body: Node[];
  start: number;
}

export interface LayoutPut {
  type: 'layout-put';
  into: Code;
  body: Node[];
  start: number;
}

export interface LayoutPlaceholder {
  type: 'layout-placeholder';
  name: Code;
  /** Shown when nothing was put. */
  body: Node[];
  start: number;
}

export interface AsyncFragment {
  type: 'async-fragment';
  provider: Code;
  variable: string;
  /** `arg` and `arg-*`. */
  arg?: Input;
  /** Those given of name, timeout, method, scope, clientReorder and showAfter. */
  options: Record<string, Code>;
  body: Node[];
  /** Each from the nested tag or from the attribute. */
  placeholder?: Node[];
  error?: Node[];
  timeout?: Node[];
  start: number;
}

/** Where fragments with `client-reorder` are written. */
export interface AsyncFragments {
  type: 'async-fragments';
  nonce?: Code;
  start: number;
}

export type Node =
  | Text
  | Output
  | Element
  | Comment
  | Declaration
  | If
  | For
  | Var
  | With
  | Effect
  | Scriptlet
  | Macro
  | Invoke
  | Include
  | Tag
  | LayoutUse
  | LayoutPut
  | LayoutPlaceholder
  | AsyncFragment
  | AsyncFragments;

/** What runs once, when the template loads. */
export type Static =
  /** `imported` is an export's name, `default`, or `*` for the namespace. */
  | { type: 'import'; from: string; bindings: { imported: string; local: string }[]; start: number }
  /** `<require>`: the name gets a CommonJS module's exports. */
  | { type: 'require'; from: string; name?: string; start: number }
  | { type: 'statement'; code: Code; start: number };

export interface Root {
  statics: Static[];
  /** The members of the `class { }` block, without its braces. */
  classBody?: Code;
  body: Node[];
}
