import { html } from 'lit-html';
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import {
  Button,
  builder,
  Container,
  createClass,
  type DomEvent,
  HBox,
  type Layout,
  type View,
  type ViewSpec,
} from 'viewright';
import { List, Row, type Todo, todo, typeOf, Untyped } from './views.js';

interface TreeNode {
  tagName: string;
  childViews?: TreeNode[];
}

export class App extends Container {
  declare refs: { field: View; row?: Row };
  state = { todos: [todo] as readonly Todo[], count: 0, view: new Row() };
  dialog = builder.build({ view: Row, todo, onremoved: 'forget' }, this);
  arrow = (event: MouseEvent) => event;

  save() {}
  forget(_id: number) {}
  rename(_title: string) {}
  pick(_todo: Todo) {}
  filter(_name: 'all' | 'done', _event: MouseEvent) {}
  typed(_event: InputEvent & { target: HTMLInputElement }) {}
  custom(_event: CustomEvent<number>) {}
  press(_button: Button, _event: MouseEvent) {}

  widened() {
    return [
      { view: Row, todo, tone: 'warn', onremoved: ['forget', 1] },
      { tagName: 'a', onclick: 'save', ref: 'field' },
    ];
  }

  annotated(): Layout<App> {
    return {
      onclick: 'save',
      onkeydown: (event) => event.key,
      childViews: [{ view: Row, todo }, html`<b></b>`],
    };
  }

  recursive(depth: number): Layout {
    return { childViews: depth > 0 && this.recursive(depth - 1), content: unsafeHTML('') };
  }

  listeners(name: string, flag: boolean) {
    this.setLayout([
      { onclick: 'save', ondblclick: 'arrow', onmouseup: ['filter', 'all'], onkeyup: name },
      { oninput: 'typed', onchange: 'custom', 'onmy-event': 'custom', onblur: flag && 'save' },
      { onclick: this.save, onfocus: [this.forget, 1], 'onkeydown.ctrl.enter': flag ? 'save' : undefined },
      { view: Button, action: 'press' },
      { view: Button, action: ['forget', 1] },
      { view: Button, action: (button, event) => [typeOf(button).is<Button>(), event.clientX] },
    ]);
    this.setHost({ className: { flag }, onclick: 'save' });
  }

  views(flag: boolean, Dynamic: typeof View, rest: Record<string, unknown>) {
    this.setLayout([
      { view: Row, todo, ref: 'row', key: 1, className: 'a', 'aria-label': 'b', props: { online: true } },
      { view: Row, todo, onremoved: 'forget', onchange: 'rename', onclick: 'arrow', onsetup: 'save' },
      { view: Row, props: { todo }, 'onresize.window': 'save' },
      { view: Row, todo, ...rest },
      { view: Untyped, anything: 1, onwhatever: 'forget', onchange: 'rename' },
      { view: 'Named', anything: 1, onwhatever: 'forget', onchange: (value) => value.length },
      { view: Dynamic, anything: 1 },
      { view: flag ? Row : Untyped, todo },
      { view: HBox, childViews: [new Row({ todo }), this.slot(), this.dialog] },
      { view: List, items: [todo], row: (item: Todo) => item.title, onpicked: 'pick' },
      this.state.todos.map((each) => ({
        view: Row,
        todo: each,
        tone: 'warn',
        onchange: (title) => this.rename(title),
      })),
    ]);
  }

  data(tree: TreeNode, json: string, unknown: unknown) {
    this.setLayout([this.widened(), this.annotated(), this.recursive(3), tree, 0, '', null]);
    this.setLayout(JSON.parse(json));
    this.setLayout([JSON.parse(json), unknown]);
    this.setLayout(unknown);
    this.setLayout([]);
    this.setLayout(undefined);
  }

  inference() {
    this.setLayout([
      { oninput: (event) => typeOf(event).is<DomEvent<InputEvent>>() },
      { tagName: 'input', 'onkeydown.enter': (event) => typeOf(event.getRawEvent()).is<KeyboardEvent>() },
      { childViews: { view: Row, todo, onremoved: (id) => typeOf(id).is<number>() } },
      [todo].map(() => ({ ontouchstart: (event) => typeOf(event).is<DomEvent<TouchEvent>>() })),
      {
        onclick() {
          this.save();
        },
      },
    ]);
    this.update((state) => {
      state.todos.push(todo);
      typeOf(state.count).is<number>();
      typeOf(state.view).is<Row>();
    });
    typeOf(this.refs.field).is<View>();
    typeOf(this.dialog).is<Row>();
    typeOf(builder.build({ tagName: 'p' })).is<Container>();
    typeOf(builder.build({ view: Row, todo, onchange: (title) => typeOf(title).is<string>() })).is<Row>();
    this.dialog.on('removed', (id) => typeOf(id).is<number>()).on('bubbled', (value) => value.deep);
    this.add(this.dialog).invoke('anything', 1, 2);
  }
}

export class Generic<Item extends { id: number }, Child> extends Container<{
  props: { items: Item[]; child: Child; tone: 'calm' };
  events: { picked: [item: Item] };
}> {
  state = { chosen: [] as Item[], last: undefined as Item | undefined };

  render() {
    const { items, child } = this.props;
    this.setLayout([child, { childViews: child, content: child, onclick: ['pick', items[0]] }]);
    this.setLayout(items.map((item) => ({ key: item.id, onclick: ['pick', item] })));
    this.setLayout({ view: List, items, row: (item: Item) => item.id, onpicked: 'pick' });
    this.setLayout({ view: Untyped, parentView: this, state: this.state });
    this.setLayout(child);
    this.setProps({ items });
  }

  pick(item: Item) {
    this.invoke('picked', item);
    this.update((state) => {
      state.chosen.push(item);
      state.last = state.chosen[0];
      for (const each of state.chosen) this.pick(each);
    });
  }
}

export class Extensible<Spec extends ViewSpec = ViewSpec> extends Container<
  Spec & { props: { label: string }; events: { closed: [] } }
> {
  render() {
    this.setLayout({ content: this.props.label.trim(), onclick: 'close' });
  }

  close() {
    this.invoke('closed').setProps({ label: '' });
  }
}

export class Extended extends Extensible<{ props: { level: number }; events: { opened: [level: number] } }> {
  render() {
    this.setLayout([
      { onclick: 'close' },
      { view: Extended, label: '', level: this.props.level, onopened: 'close' },
    ]);
    this.invoke('opened', 1).invoke('closed');
  }
}

export class FancyRow extends Row {
  declare props: Row['props'] & { badge: string };
  declare readonly emits?: Row['emits'] & { starred: [] };

  star() {
    this.invoke('starred').fire('removed', 1);
    this.setLayout({ view: FancyRow, todo, badge: this.props.badge, onstarred: 'star' });
  }
}

export const Counter = createClass({
  name: 'Counter',
  properties: { step: 1 },
  members: {
    state: { count: 0 },
    render() {
      this.setLayout({ content: this.state.count, onclick: 'more' });
    },
    more() {
      typeOf(this.getStep()).is<number>();
      this.update((state) => {
        state.count += this.props.step;
      });
    },
  },
});
builder.build({ view: Counter, step: 2 }).setStep(3).more();
createClass({
  extend: Counter,
  properties: ['label'],
  members: {
    twice() {
      this.more();
      this.getLabel();
    },
  },
});

builder.build({ onclick: 'go' }, { go() {} });
builder.build({ onclick: 'go' }, {} as object);
builder.register({ Row, List, Counter });
export const views: View[] = [
  new Row(),
  new App(),
  new List<Todo>(),
  new Button(),
  new Extended(),
  new Counter(),
];
