/** What may be bound to what. A fault is a sentence in the place of the path, so that the compiler quotes it. */

import type { IsUnchecked } from '../../internal.js';
import type { Near, ValueAt } from './paths.js';

type TextType = 'text' | 'search' | 'email' | 'password' | 'tel' | 'url' | 'color' | 'hidden';
type DateType = 'date' | 'time' | 'datetime-local' | 'month' | 'week';

/** The `type` of an input, or one of the two kinds of `select`. */
export type ControlType =
  TextType | DateType | 'number' | 'range' | 'checkbox' | 'radio' | 'select' | 'multiple';

type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : never;

/** What the control gives before any parser. */
export type Entered<Type, Value> = Type extends 'number' | 'range'
  ? number
  : Type extends 'multiple'
    ? string[]
    : Type extends 'checkbox' | 'radio'
      ? NonNullable<Value>
      : string;

export interface BindOptions<Type extends ControlType, Value> {
  /** A text field or a `textarea`, unless given. */
  type?: Type;
  /** What a radio button stands for, or one checkbox of a group. */
  value?: Type extends 'radio' ? Value : Type extends 'checkbox' ? ItemOf<Value> : never;
  /** Turns what was entered into what is stored. `undefined` rejects it, and the control shows the state again. */
  parse?: (entered: Entered<Type, Value>) => Value | undefined;
  /** The other way, for a value that is not text. */
  format?: (value: Value) => string;
}

export type StateOf<Own, Shared> = [Shared] extends [never] ? Own : Shared;

/** What the path has to hold, in words, if it does not. `Given` is the names of the options. */
type Need<Type, Value, Given, Held = NonNullable<Value>> = Type extends 'radio'
  ? 'value' extends Given
    ? never
    : "a radio button needs a 'value'"
  : Type extends 'checkbox'
    ? 'value' extends Given
      ? [Held] extends [readonly unknown[]]
        ? never
        : 'a checkbox with a value needs an array'
      : [Held] extends [boolean]
        ? never
        : "a checkbox needs a boolean, or an array and a 'value'"
    : 'parse' extends Given
      ? never
      : Type extends 'number' | 'range'
        ? number extends Held
          ? never
          : 'this control needs a number'
        : Type extends 'multiple'
          ? [Held] extends [readonly string[]]
            ? never
            : "a multiple select needs an array of strings, or a 'parse'"
          : Type extends 'select'
            ? [Held] extends [string]
              ? never
              : [Value] extends [number]
                ? never
                : "a select needs a string, a number or a 'parse'"
            : string extends Held
              ? never
              : "a text field needs a string: give its 'type', or a 'parse'";

export type CheckedPath<State, Path extends string, Type, Given, Value = ValueAt<State, Path>> =
  IsUnchecked<Value> extends true
    ? Path
    : [Value] extends [never]
      ? NoInfer<Near<State, Path>>
      : [Need<Type, Value, Given>] extends [never]
        ? Path
        : NoInfer<`${Path}: ${Need<Type, Value, Given>}`>;

/** The keys that bind a control. They hold a listener too. */
export interface Bound<Type> {
  readonly name: string;
  readonly value: Type extends 'multiple' ? string[] : string;
  readonly checked?: boolean;
}
