import { Container, createContext, type RouteMatch, Router, type Routes, Store } from 'viewright';
import { Row, type Todo, todo } from './views.js';

const store = new Store<{ readonly todos: readonly Todo[] }>({ todos: [] }, { history: 10 });
const context = createContext<typeof store>();

store.update((state) => state.todos.push(todo));
store.update((state) => state.todo); // error: 'todo'
store.subscribe((state, previous) => state.todos === previous.todos)();
store.canUndo = true; // error: read-only
new Store(3); // error: 'object'

const routes: Routes = { '/': 'Home', '/lazy': async () => () => ({ view: Row, todo }) };

export class App extends Container {
  declare refs: { router: Router };
  count: number = context.get(this).watch(this, (state) => state.todos.length);
  todos: readonly Todo[] = store.watch(this).todos;
  title: string = store.watch(this, (state) => state.todos.length); // error: 'number'

  arrive(_match: RouteMatch) {}
  rename(_title: string) {}

  render() {
    context.provide(this, 'store'); // error: 'string'
    this.refs.router.go('/', { replace: true });
    this.setLayout({ view: Router, ref: 'router', routes, mode: 'hash', onnavigate: 'arrive' });
    this.setLayout({
      view: Router,
      routes: {
        '/': { tagName: 'h1', content: 'Home' },
        '/todos/:id': ({ params, query }) => ({ view: Row, key: params.id ?? query.q, todo }),
        '/lazy': async ({ path }) => ({ content: path }),
      },
      notFound: ({ path }) => `No ${path}`,
    });
    this.setLayout({ view: Router }); // error: routes
    this.setLayout({ view: Router, routes, mode: 'hashes' }); // error: 'mode' has the wrong type
    this.setLayout({ view: Router, routes, onnavigate: 'rename' }); // error: rename
  }
}
