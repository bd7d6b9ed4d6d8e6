/** Correct code that is far from the manual's examples. */
import { html, nothing } from 'lit-html';
import {
  Await,
  builder,
  Container,
  type Layout,
  type RouteMatch,
  Router,
  type Routes,
  type Store,
  View,
  VirtualList,
} from 'viewright';
import { hydrate } from 'viewright/hydrate';
import { renderToString } from 'viewright/server';
import { List, Row, type Todo, todo } from './views.js';

type Tree = { label: string; children: Tree[] };
type Json = string | number | null | Json[] | { [key: string]: Json };
type Folder = { view: typeof Panel; head?: Folder };

class Panel extends View<{
  props: {
    head?: Layout | { text: string };
    tree?: Tree;
    json?: Json;
    pair?: () => [number, string];
    tone?: () => 'calm' | 'warn';
    save?: () => Promise<void>;
    presenter?: Presenter;
    options?: { format?(value: number): string; sizes?: number[] };
    handlers?: Record<string, (id: number) => void>;
    element?: HTMLElement;
  };
}> {}

class Presenter {
  panel = builder.build({ view: Panel, head: 'Title' });
  show() {
    return builder.build({ view: Panel, presenter: this });
  }
}

declare function when<Shown>(flag: boolean, show: () => Shown | undefined): Shown | undefined;
const todos = [todo];
const page = (match: RouteMatch): Layout => match.path;

export class App extends Container {
  declare refs: View['refs'] & { row: Row };
  save() {}

  values(tree: Tree, json: Json, folder: Folder, flag: boolean) {
    this.setLayout({ view: Panel, head: { text: 'Title' }, tree, json, element: document.body });
    this.setLayout([folder, { view: Panel, head: html``, presenter: new Presenter() }]);
    this.setLayout({ view: Panel, pair: () => [1, 'a'], tone: () => 'warn', save: async () => {} });
    this.setLayout(
      todos.map(() => ({ view: Panel, pair: () => [1, 'a'], tone: () => 'warn', save: async () => {} })),
    );
    this.setLayout({ view: Panel, options: { format: (value) => value.toFixed(), sizes: [1] } });
    this.setLayout({ view: Panel, handlers: { drop: (id) => id.toFixed() } });
    this.setLayout([todos.flatMap(() => [{ tagName: flag ? 'a' : 'b', onclick: (event) => event.x }])]);
    this.setLayout([when(flag, () => ({ onclick: (event) => event.x, content: nothing }))]);
    this.setLayout([{ ...({ tagName: 'a' } as const), onclick: (event) => event.x, ref: 'row' }]);
    this.setLayout({
      tagName: 'my-el',
      props: { format: (value) => value },
      onchange: (event) => event.type,
    });
    this.setLayout({ tagName: 'a', onclick: [(id, event) => [id, event], 1] });
    this.setLayout({ view: List, items: todos, row: (item) => ({ onclick: (event) => event.x + item.id }) });
    this.setLayout({ view: Row, todo, childViews: [{ slot: 'a', onclick: (event) => event.x }] });
    this.setLayout({ view: 'Named', routes: { a: (value) => value }, load: (value) => value });
    this.setLayout(flag ? 'Text' : { view: Row, todo, onremoved: (id) => id });
    this.setLayout(flag ? todos.map(() => 'Text') : { onclick: 'sav' }); // error: 'sav'
    this.setLayout(flag && todos.map(() => ({ onclick: 'sav' }))); // error: 'sav'
    this.refs.row.props.todo;
  }

  branches(flag: boolean) {
    this.setLayout([
      'Text',
      flag
        ? [{ tagName: 'input', oninput: (event) => event.currentTarget.value }, { tagName: 'p' }]
        : [{ className: 'a' }, { tagName: 'a', onclick: (event) => event.currentTarget.href }],
      flag
        ? {
            tagName: 'p',
            childViews: [{ view: Row, todo, onremoved: (id) => id.toFixed() }, { tagName: 'b' }],
          }
        : { tagName: 'p', childViews: [{ tagName: 'b' }, { tagName: 'a', onclick: (event) => event.x }] },
      flag
        ? { view: Router, routes: { '/': ({ path }) => path } }
        : { view: Await, load: () => todo, resolved: (found) => found.title },
      flag
        ? { view: Await, load: () => 1, resolved: (count) => count.toFixed() }
        : { view: Await, load: () => todo, resolved: (found) => found.title },
    ]);
    this.setLayout(
      flag
        ? { view: Await, load: () => 1, resolved: (count) => count.toFixed() }
        : { view: Await, load: () => todo, resolved: (found) => found.title },
    );
    this.setLayout([
      'Text',
      flag
        ? { view: VirtualList, items: [1], row: String }
        : { view: VirtualList, items: todos, row: (item) => item.id },
    ]);
  }

  pending<Value>(value: Value extends string ? Layout : null) {
    this.setLayout(value);
  }

  routes(routes: Routes, names: string[]) {
    this.setLayout({
      view: Router,
      routes: Object.fromEntries(names.map((name) => [name, { content: name }])),
    });
    this.setLayout({
      view: Router,
      routes: { '/': page, '/text': 1, '/lit': html``, '/none': null },
      notFound: page,
    });
    this.setLayout({ view: Router, routes: { '/': new Row({ todo }), '/slot': this.slot() } });
    this.setLayout({ view: Router, routes: { ...routes, '/a': ({ path }) => path } });
    this.setLayout({
      view: Await,
      load: () => import('./views.js'),
      resolved: (module) => ({ view: module.Row, todo }),
    });
    this.setLayout({
      view: Await,
      load: () => Promise.all([todo, 1]),
      resolved: ([found, count]) => found.id + count,
    });
    this.setLayout({
      view: Await,
      load: async () => [todo],
      resolved: (all) => all.map((each) => ({ view: Row, todo: each })),
    });
    this.setLayout({
      view: VirtualList,
      items: Array.from({ length: 9 }, (_, id) => ({ id })),
      row: ({ id }) => id,
    });
    this.setLayout({ view: VirtualList, items: Array.from({ length: 9 }), row: (_item, index) => index });
    this.setLayout({ view: VirtualList, items: [{ a: 1 }, { a: 2, b: 'b' }], row: (item) => item.b });
    this.setLayout({ view: VirtualList, items: [1, 2], row: (item) => (item === 2 ? 'Two' : item) });
    this.setLayout({ view: VirtualList, items: [todo] as const, row: (item: Todo) => item.id });
  }
}

export class Logged extends Container {
  state = { count: 0 };
  override setLayout(layout: unknown): this {
    return super.setLayout(layout);
  }
  change(recipe: (state: { count: number }) => void) {
    return this.update(recipe);
  }
}

export function change<State extends object>(store: Store<State>, next: State, part: Partial<State>) {
  store.update(() => next).update((state) => ({ ...state, ...part }));
}

export const pages: Routes = { '/': { onclick: 'any' }, '/:id': async ({ params }) => params.id };
export const loader = new Await<Todo>({ load: () => todo, resolved: (found) => found.title });
export const text = renderToString({ view: Router, url: '/', routes: { '/': ({ path }) => path } });
export const app = hydrate({ view: Router, routes: { '/': { onclick: 'go' } } }, document.body, {
  owner: { go() {} },
});
export const { refs } = new Container();
