import { Button, builder, Container, createClass, type Layout, type View } from 'viewright';
import { Row, type Todo, todo } from './views.js';

export class App extends Container<{ events: { saved: [count: number] } }> {
  declare refs: { field: View };
  state = { count: 0 };

  save() {}
  forget(_id: number) {}
  rename(_title: string) {}
  touch(_event: TouchEvent) {}

  names(flag: boolean, todos: Todo[]) {
    this.setLayout({ onclick: 'sav' }); // error: no public method 'sav' for onclick
    this.setLayout({
      childViews: [
        { tagName: 'p' },
        { childViews: { childViews: [[{ onclick: 'sav' }]] } }, // error: no public method 'sav'
      ],
    });
    this.setLayout(todos.map(() => ({ onclick: 'sav' }))); // error: no public method 'sav'
    this.setLayout({ childViews: todos.map(({ id }) => ({ childViews: { onclick: ['forgt', id] } })) }); // error: 'forgt'
    this.setLayout([flag && { onclick: 'sav' }]); // error: no public method 'sav'
    this.setLayout(flag ? { onclick: 'save' } : { onclick: 'sav' }); // error: no public method 'sav'
    this.setLayout({ onclick: flag ? 'save' : 'sav' }); // error: no public method 'sav'
    this.setLayout({ onclick: 'state' }); // error: 'state' is not a method
    this.setLayout({ view: 'Named', onanything: 'sav' }); // error: no public method 'sav'
    this.setHost({ onclick: 'sav' }); // error: no public method 'sav'
    this.setLayout({ ref: 'feild' }); // error: declares no ref 'feild'
    this.setLayout({ class: 'a' }); // error: 'className'
    builder.build({ onclick: 'sav' }, this); // error: 'sav'
    builder.build({ onclick: 'sav' }, { save() {} }); // error: no public method 'sav'
    builder.build({ onclick: 'save' }); // error: no public method 'save'
  }

  arguments(todos: Todo[]) {
    this.setLayout({ onkeydown: 'touch' }); // error: 'touch' does not fit the arguments of onkeydown
    this.setLayout({ 'onkeydown.enter': 'touch' }); // error: 'touch' does not fit
    this.setLayout({ onclick: 'forget' }); // error: 'forget' does not fit
    this.setLayout({ onclick: ['forget', 'one'] }); // error: 'forget' does not fit
    this.setLayout(todos.map(({ title }) => ({ onclick: ['forget', title] }))); // error: 'forget' does not fit
    this.setLayout({ onkeydown: (event: TouchEvent) => event }); // error: function does not fit
    builder.build({ onkeydown: 'touch' }, this); // error: 'touch'
  }

  views(todos: Todo[]) {
    this.setLayout({ view: Row, todo: 1 }); // error: the prop 'todo' has the wrong type
    this.setLayout({ view: Row, todo: { id: 1 } }); // error: the prop 'todo' has the wrong type
    this.setLayout({ view: Row, todo, tone: 'loud' }); // error: the prop 'tone' has the wrong type
    this.setLayout(todos.map((todo) => ({ view: Row, todo, tone: 'loud' }))); // error: 'tone' has the wrong type
    this.setLayout({ view: Row, todo, tones: 'warn' }); // error: the view has no prop 'tones'
    this.setLayout([{ view: Row }]); // error: the prop 'todo' is missing
    this.setLayout({ view: Row, todo, onremove: 'forget' }); // error: the view has no event 'remove'
    this.setLayout({ view: Row, todo, onremoved: 'rename' }); // error: 'rename' does not fit
    this.setLayout({ view: Button, action: 'sav' }); // error: no public method 'sav' for action
  }

  members() {
    this.invoke('savd', 1); // error: "savd"
    this.emit('saved', 'one'); // error: 'string' is not assignable to parameter of type 'number'
    this.fire('saved'); // error: Expected 2 arguments
    this.refs.feild; // error: 'feild'
    this.update((state) => state.cont++); // error: 'cont'
    builder.build({ view: Row, todo }).props.tod; // error: 'tod'
  }

  helper(): Layout<App> {
    return { onclick: 'sav' }; // error: "sav"
  }
}

createClass({
  members: {
    render() {
      this.setLayout({ onclick: 'mor' }); // error: no public method 'mor'
    },
    more() {
      this.les(); // error: 'les'
    },
  },
});
