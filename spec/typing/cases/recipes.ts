import { Container, nextState, type Recipe, Store } from 'viewright';
import { type Todo, todo } from './views.js';

type Request = { status: 'idle' } | { status: 'done'; todo: Todo };

const initial = { id: 1, todos: [todo], open: false, panel: { open: false }, byId: new Map<number, Todo>() };

export class Edits extends Container {
  state = initial;

  correct(recipe: Recipe<typeof initial>, flag: boolean) {
    this.update(() => initial).update(recipe);
    this.update((state) => state);
    this.update((state) => ({ ...state, open: true }));
    this.update((state) => (flag ? initial : void state.id++));
    this.update((state) => state.todos.push(todo));
    this.update((state) => state.todos.splice(0, 1));
    this.update((state) => state.todos.pop());
    this.update((state) => state.byId.set(1, todo));
    this.update((state) => Object.assign(state, { open: true }));
    this.update((state) => Object.assign(state.panel, { open: true }));
    // biome-ignore-start lint/suspicious/noAssignInExpressions: it is how these recipes are written
    this.update((state) => (state.open = true));
    this.update((state) => (state.panel = { open: true }));
    this.update((state) => (state.todos[0] = { id: 2, title: '' }));
    // biome-ignore-end lint/suspicious/noAssignInExpressions: as above
    this.update(() => this.invoke('changed'));
    this.update(() => JSON.parse(''));
  }

  partial(flag: boolean) {
    this.update(() => ({ id: 2 })); // error: the result replaces the state
    this.update(() => (flag ? initial : { todos: [] })); // error: the result replaces the state
    nextState({ name: 'Own' }, initial, () => ({ id: 2 })); // error: the result replaces the state
  }
}

export class Loader extends Container {
  state: Request = { status: 'idle' };

  load() {
    this.update(() => ({ status: 'idle' })).update(() => ({ status: 'done', todo }));
    this.update(() => ({ todo })); // error: lacks 'status'
  }
}

export class Holder<Value extends object> extends Container {
  declare state: { value: Value; note?: string };

  hold(value: Value, store: Store<Value>) {
    this.update(() => ({ value }));
    this.update((state) => state.value);
    store.update(() => value);
    store.update((state) => Object.assign(state, value));
  }
}

new Store([todo]).update((todos) => todos.filter(({ id }) => id));
new Store([todo]).update((todos) => todos.pop());
new Store<Record<string, number>>({}).update(() => ({ a: 1 }));
new Store<Request>({ status: 'idle' }).update(() => ({ status: 'done', todo }));
new Container().update(() => ({ any: 1 }));
