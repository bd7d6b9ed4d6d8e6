import { Button, builder, Container, type DomEvent, type Listener } from 'viewright';
import { mount } from 'viewright/testing';
import { Row, type Todo, todo, typeOf } from './views.js';

enum Mode {
  Read,
  Write,
}

export class Methods extends Container<{ props: { done?: Listener<[id: number]>; tap?: () => void } }> {
  field = (_event: KeyboardEvent) => {};
  get getter() {
    return (_event: MouseEvent) => {};
  }
  overloaded(event: KeyboardEvent): void;
  overloaded(id: number, event: MouseEvent): void;
  overloaded(..._args: unknown[]) {}
  async load(_event?: Event) {}
  rest(..._args: unknown[]) {}
  generic<Value>(_value: Value, _event: Event) {}
  set<Key extends keyof Todo>(_key: Key, _value: Todo[Key]) {}
  either(_event: MouseEvent | KeyboardEvent) {}
  mode(_mode: Mode) {}
  options(_options: { tone: 'calm' | 'warn'; ids: number[] }) {}
  filter(_name: 'all' | 'done') {}
  flag(_on: boolean) {}
  ids(_ids: number[]) {}
  typedThis(this: Methods, _event: Event) {}
  submit(_event: SubmitEvent) {}
  changed(_event: DomEvent) {}
  pointer(_event: PointerEvent) {}

  shapes(flag: boolean, names: readonly ('all' | 'done')[], name: 'load' | 'rest') {
    this.setLayout([{ onkeydown: 'field' }, { onclick: 'getter' }, { onclick: 'load' }, { onclick: name }]);
    this.setLayout([{ onkeydown: 'overloaded' }, { onclick: ['overloaded', 1] }]);
    this.setLayout([{ onclick: ['rest', 1, 'a'] }, { onclick: ['generic', todo] }]);
    this.setLayout({ onclick: ['set', 'title', 'a'] });
    this.setLayout({ onclick: 'either', onkeyup: 'either', onfocus: 'typedThis' });
    this.setLayout({ onclick: ['mode', Mode.Write] });
    this.setLayout({ onclick: ['options', { tone: 'warn', ids: [1, 2] }] });
    this.setLayout(names.map((each) => ({ onclick: ['filter', each], onkeyup: ['flag', !flag] })));
    this.setLayout([{ onclick: ['ids', []] }, { onclick: ['ids', [1, 2]] }]);
    this.setLayout({ onclick: flag ? ['filter', 'all'] : ['flag', true] });
    this.setLayout({ 'onsubmit.prevent': 'submit', onchange: 'changed', onclick: 'pointer' });
    this.setLayout({ onclick: this.props.tap, onkeyup: this.load.bind(this) });
    this.setLayout({ onclick: ['rest', ...names] });
    this.setLayout({ onclick: ['filter', 'all'] as const });
    this.setLayout({ onclick: [(id: number, event: MouseEvent) => id + event.x, 1] });
    this.setLayout({ onclick: () => this.setLayout({ onclick: 'load' }) });
    this.setLayout({ [`on${name}`]: 'load', [name]: 1 });
    this.setLayout({ ref: todo.title && 'named' });
    this.setLayout({ view: Methods, done: 'mode' });
    this.setLayout({ view: Button, action: flag && 'rest' });
    this.setLayout({ view: Row, todo, onremoved: this.props.done });
    this.setLayout({ onclick: 'field' }); // error: 'field' does not fit
    this.setLayout({ onclick: ['filter', 'none'] }); // error: 'filter' does not fit
    this.setLayout({ onclick: 1 }); // error: onclick needs a method name
    this.setLayout({ view: Methods, done: 'filter' }); // error: 'filter' does not fit
  }

  widened() {
    const node = { tagName: 'a', onclick: 'load' };
    const pairs = [{ onclick: ['filter', 'all'] }];
    this.setLayout([node, pairs, { ...node, onkeyup: 'field' }]);
    this.setLayout({ ...node, onkeyup: 'feild' }); // error: 'feild'
  }

  returnsLayout() {
    return this.setLayout({ onclick: 'returnsLayout' });
  }
  again = () => this.setLayout({ onclick: 'load' });
}

typeOf(mount(Row)).is<Row>();
typeOf(mount(new Row({ todo }))).is<Row>();
typeOf(mount({ view: Row, todo, onremoved: (id) => typeOf(id).is<number>() })).is<Row>();
mount({ onclick: 'go' }, { owner: { go() {} } });
mount({ onclick: 'og' }, { owner: { go() {} } }); // error: 'og'
mount({ view: Row, todo, tones: 'warn' }); // error: no prop 'tones'
builder.build({ onclick: 'go' }, {} as Record<string, () => void>);
builder.build({ onclick: 'og' }, new Methods()); // error: 'og'
