/** Mistakes that someone new to the library makes. */
import { Await, Container, type ElementRef, layoutFor, Router, Store, View, VirtualList } from 'viewright';
import { Row, type Todo, todo } from './views.js';

class User extends View<{ props: { id: number; role?: string; online?: boolean } }> {}

const todos = [todo];
const find = async (_signal?: AbortSignal) => todo;
const store = new Store({ user: 'Ada', theme: 'dark' });

export class App extends Container {
  declare refs: { field: ElementRef<HTMLInputElement> };
  state = { a: [1], open: false };

  save() {}
  rename(_title: string) {}

  routes() {
    this.setLayout({
      view: Router,
      routes: {
        '/prop': { view: Row, todo, isue: 1 }, // error: the view has no prop 'isue'
        '/event': { view: Row, todo, onremovd: 'save' }, // error: the view has no event 'removd'
        '/missing': { view: Row }, // error: the prop 'todo' is missing
        '/ref': { childViews: [{ ref: 'feild' }] }, // error: the owner declares no ref 'feild'
        '/function/:id': ({ params }) => ({
          content: params.id,
          onclick: 'sav', // error: the owner has no public method 'sav'
        }),
        '/type/:id': ({ params }) => ({ view: Row, todo: params.id }), // error: the prop 'todo' has the wrong type
        '/async': async () => ({ view: Row, todo, onremoved: 'rename' }), // error: the method 'rename' does not fit
        '/lazy': () => find().then(() => ({ onclick: 'sav' })), // error: the owner has no public method 'sav'
        '/nested/*': () => ({
          view: Router,
          nested: true,
          routes: {
            '/:id': ({ params }) => ({ key: params.id, onclick: 'sav' }), // error: no public method 'sav'
          },
        }),
      },
      notFound: { tagName: 'a', onclick: 'home' }, // error: the owner has no public method 'home'
      pending: [{ class: 'spinner' }], // error: 'class' is written 'className'
    });
  }

  data() {
    this.setLayout({
      view: Await,
      load: find,
      pending: { onclick: 'cancel' }, // error: the owner has no public method 'cancel'
      resolved: (found: Todo) => ({ view: Row, tood: found, todo }), // error: the view has no prop 'tood'
      rejected: (error) => ({ content: error.message, onclick: 'retry' }), // error: no public method 'retry'
    });
    this.setLayout({ view: Await, load: find, resolved: (all: Todo[]) => all.length }); // error: the parameter of 'resolved' does not fit what 'load' gives
    this.setLayout({ view: Await, load: () => find(), resolved: (found) => found.titel }); // error: 'titel'
    this.setLayout({ view: VirtualList, items: todos, row: (item) => item.titel }); // error: 'titel'
    this.setLayout({ view: VirtualList, items: todos, row: (item: string) => item }); // error: the parameter of 'row' does not fit what 'items' gives
    this.setLayout({ view: VirtualList, items: todos, row: () => ({ onclick: 'pick' }) }); // error: no public method 'pick'
  }

  recipes() {
    this.update(() => ({ open: true })); // error: the result replaces the state, and lacks 'a'
    this.update((state) => ({ open: !state.open })); // error: lacks 'a'
    store.update(() => ({ theme: 'light' })); // error: lacks 'user'
  }

  keys() {
    this.setLayout({ view: User, id: 7 }); // error: 'id' never reaches the view as a prop: write props: { id }
    this.setLayout({ view: User, props: { id: 7 }, role: 'admin' }); // error: write props: { role }
    this.setLayout({ view: User, props: { id: 7 }, online: true }); // error: write props: { online }
    this.setLayout({ 'onsubmit.prevnt': 'save' }); // error: unknown modifier 'prevnt' in onsubmit.prevnt
    this.setLayout({ 'onclick.enter': 'save' }); // error: unknown modifier 'enter'
    this.setLayout({ content: { tagName: 'b' } }); // error: 'content' takes text
    this.setLayout({ content: todo }); // error: 'content' takes text
    this.setLayout({ content: todos.map(() => ({ tagName: 'li' })) }); // error: 'content' takes text
    this.setLayout({ tagName: 'ul', childView: [] }); // error: 'childView' is written 'childViews'
    this.setLayout({ tag: 'p' }); // error: 'tag' is written 'tagName'
    this.setLayout({ tagName: 'label', htmlFor: 'name' }); // error: 'htmlFor' is written 'for'
    this.setLayout({ tagName: 'button', onClick: 'save' }); // error: 'onClick' is written 'onclick'
    this.setLayout({ tagName: 'p', innerHTML: '<b></b>' }); // error: 'innerHTML' is refused
    this.setLayout({ tagName: 'path', strokeWidth: 2 }); // error: 'strokeWidth' is written 'stroke-width'
    this.setLayout({ tagName: 'select', ref: 'field' }); // error: declared for another element than <select>
    this.setLayout({ tagName: 'p', onclick: (event) => event.currentTarget.value }); // error: 'value'
  }

  lists() {
    this.setLayout({
      tagName: 'ul',
      childViews: todos.map((each) => ({ tagName: 'li', key: each.id, content: each.title, onclick: 'sav' })), // error: no public method 'sav'
    });
    this.setLayout(todos.map((each) => ({ tagName: 'li', key: each.id, onclick: 'sav' }))); // error: no public method 'sav'
  }

  helper() {
    return layoutFor(this, {
      view: Row,
      todo,
      tone: 'loud', // error: the prop 'tone' has the wrong type
    });
  }
}
