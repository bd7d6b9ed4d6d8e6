import { html, nothing } from 'lit-html';
import { ifDefined } from 'lit-html/directives/if-defined.js';
import { Container, HBox, type Layout, View } from 'viewright';
import { List, Row, type Todo, todo } from './views.js';

class Shape extends View<{ props: { kind: 'circle'; radius: number } | { kind: 'square'; side: number } }> {}

class Table extends View<{
  props: {
    columns?: { name: string; align?: 'left' | 'right' }[];
    range?: [number, number];
    head?: Layout;
    format?: (value: number) => string;
    since?: Date | null;
    labels?: Record<string, string>;
    content?: string;
    rowView?: typeof Row;
    data?: unknown;
  };
}> {}

class Quiet extends View<{ events: { done: [] } }> {}

export class Page extends Container {
  go() {}

  unions() {
    this.setLayout({ view: Shape, kind: 'circle', radius: 1 });
    this.setLayout([
      { view: Shape, kind: 'circle', radius: 1 },
      { view: Shape, kind: 'square', side: 1 },
    ]);
    this.setLayout({ view: Shape, kind: 'circle', radius: 1, radios: 1 }); // error: no prop 'radios'
    this.setLayout({ view: Shape, kind: 'circle' }); // error: 'radius' is missing
    this.setLayout({ view: Shape, kind: 'oval', radius: 1 }); // error: 'kind' has the wrong type
  }

  values(
    flag: boolean,
    maybe: Todo | undefined,
    props: Omit<Row['props'], 'online'>,
    todos: readonly Todo[],
  ) {
    this.setLayout({ view: Table, columns: [{ name: 'a', align: 'left' }, { name: 'b' }], range: [1, 2] });
    this.setLayout({
      view: Table,
      head: { tagName: 'b', onclick: 'go' },
      format: (value) => value.toFixed(),
    });
    this.setLayout({ view: Table, since: null, labels: { a: 'b' }, columns: [], rowView: Row, data: todos });
    this.setLayout([maybe && { view: Row, todo: maybe }, todos.length && { view: Row, ...props }]);
    this.setLayout({ view: Row, todo, ...(flag && { tone: 'warn' }), ...(flag ? { onremoved: 'go' } : {}) });
    this.setLayout({ view: Row, todo, tone: flag ? 'warn' : undefined, size: undefined });
    this.setLayout({ view: Row, todo: { ...todo, extra: 1 } });
    this.setLayout({ view: List, items: todos, row: (item) => ({ content: item.title }) });
    this.setLayout({
      view: List<Todo>,
      items: todos,
      row: (item) => item.title,
      onpicked: (item) => item.id,
    });
    this.setLayout({ view: List, items: todos, row: () => '', onpicked: (item) => item.id });
    this.setLayout({ view: Row, todo: JSON.parse('{}') });
    this.setLayout({ view: Quiet, anything: 1, ondone: 'go' });
    this.setLayout([{ title: ifDefined(maybe?.title), content: html`<b></b>` }, nothing, ifDefined('')]);
    this.setLayout({ view: HBox, childViews: [...todos.map((todo) => ({ view: Row, todo })), { flex: 1 }] });
    this.setLayout(todos.flatMap((todo) => [{ view: Row, todo }, { tagName: 'hr' }]));
    this.setLayout(todos.map((todo) => (flag ? { view: Row, todo } : { view: Quiet, ondone: 'go' })));
    this.setLayout([{ view: Row, todo, tone: 'warn' }, { onclick: 'go' }] as const);
    this.setLayout({ view: Row, todo: maybe }); // error: 'todo' has the wrong type
    this.setLayout({ view: Table, columns: [{ name: 'a', align: 'top' }] }); // error: 'columns' has the wrong type
    this.setLayout({ view: Table, format: (value: string) => value }); // error: 'format' has the wrong type
    this.setLayout(todos.map((todo) => (flag ? { view: Row, todo } : { view: Row }))); // error: 'todo' is missing
  }
}
