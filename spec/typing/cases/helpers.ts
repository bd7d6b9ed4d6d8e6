import { builder, Container, createClass, type Layout, type Listener, View } from 'viewright';
import { List, Row, type Todo, todo } from './views.js';

export const field = (label: string, oninput: Listener) => ({ childViews: [label, { oninput }] });
export const card = <Body extends Layout>(body: Body) => ({ className: 'card', childViews: body });
export const each = <Item>(items: Item[], row: (item: Item) => Layout): Layout => items.map(row);
export const link = <Owner>(onclick: keyof Owner & string): Layout<Owner> => ({ onclick });

export function show<Shown extends View>(view: Shown, layout: Layout) {
  return view.setLayout(layout).setLayout({ onclick: 'refresh' });
}

export function open<Class extends typeof Row>(view: Class) {
  return builder.build({ view, todo });
}

export function list<Item>(items: Item[], owner: { pick(item: Item): void }) {
  return builder.build({ view: List<Item>, items, row: () => '', onpicked: 'pick' }, owner);
}

interface Branch {
  name: string;
  branches: Branch[];
}

export class Tree extends Container<{ props: { branch: Branch } }> {
  render() {
    this.setLayout([
      field('Name', 'go'),
      card({ onclick: 'go' }),
      each([todo], (todo) => ({ view: Row, todo })),
    ]);
    this.setLayout([this.own(), this.named(), this.inferred(), link<Tree>('go')]);
    this.setLayout(this.own());
    this.setLayout(this.props.branch.branches.map((branch) => ({ view: Tree, branch })));
    this.setLayout({ onclick: 'go' } satisfies Layout<Tree>);
    builder.build(this.named(), this);
  }

  go() {}
  pick(_todo: Todo) {}

  own(): Layout<this> {
    return [{ onclick: 'go', ref: 'any' }, this.slot(), { onclick: ['pick', todo] }];
  }

  named(): Layout<Tree> {
    const rows: Layout<Tree>[] = [this.inferred()];
    rows.push({ view: Row, todo, onremoved: 'go', ref: 'row' }, html());
    return rows;
  }

  inferred(): Layout {
    return { view: 'Row', onremoved: (id) => id, style: { width: 1 } };
  }

  dialog() {
    return builder.build({ view: Row, todo, onremoved: 'go' }, this);
  }

  misspelt(): Layout<this> {
    return { onclick: 'og' }; // error: "og"
  }
}

declare function html(): import('lit-html').TemplateResult;

export const Badge = createClass({ extend: View, properties: { count: 0 }, statics: { tagName: 'b' } });
export const events = new Row().emits;
export const props = new Row().props;
export const slot = new Container().slot();
export class Slotting<Spec extends { props: object }> extends Container<Spec> {
  own() {
    return this.props;
  }
}
