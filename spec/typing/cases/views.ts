import { Container, type Layout, View } from 'viewright';

export interface Todo {
  id: number;
  title: string;
}

export class Row extends Container<{
  props: { todo: Todo; tone?: 'calm' | 'warn'; online?: boolean; size: number };
  events: { removed: [id: number]; change: [title: string] };
}> {
  static events = ['removed', 'change'];
  static defaults = { size: 1 };
}

export class Untyped extends View {}

export class List<Item> extends Container<{
  props: { items: readonly Item[]; row: (item: Item) => Layout };
  events: { picked: [item: Item] };
}> {}

export const todo: Todo = { id: 1, title: 'Write' };

type Proof = undefined extends string ? [] : [never];

/** With `strict`, compiles only if the value has exactly this type: not `any`, and nothing wider. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(
    ...proof: (<T>() => T extends Actual ? 1 : 2) extends <T>() => T extends Expected ? 1 : 2 ? [] : Proof
  ): void;
};
