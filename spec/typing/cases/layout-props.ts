import {
  Await,
  builder,
  Container,
  fromOwner,
  Head,
  type Layout,
  type LayoutProp,
  layoutFor,
  type Navigation,
  type RouteMatch,
  Router,
  type Routes,
  VirtualList,
} from 'viewright';
import { Row, type Todo, todo, typeOf } from './views.js';

class Tabs extends Container<{
  props: {
    tabs?: { title: string; body: LayoutProp }[];
    footer?: (count: number) => LayoutProp;
    /** This one Tabs places as its own. */
    head?: Layout;
  };
}> {
  render() {
    this.setLayout([this.props.head, fromOwner(this, this.props.footer?.(1))]);
    this.setLayout({ view: Await, load: () => 1, pending: this.props.tabs?.[0]?.body });
  }
  sort() {}
}

const todos = [todo];
const find = async (_signal?: AbortSignal) => todo;
const search = async (): Promise<Todo | undefined> => todo;
declare function request<Value>(): Promise<Value>;
const routes: Routes = { '/': { onclick: 'unseen' } };

export class App extends Container {
  save() {}
  forget(_id: number) {}
  guard(_navigation: Navigation) {}

  page({ params }: RouteMatch) {
    return layoutFor(this, {
      view: Await,
      load: (signal: AbortSignal) => find(signal),
      resolved: (found) => ({ view: Row, key: params.id, todo: found, onremoved: 'forget' }),
    });
  }
  page2(): Layout<this> {
    return [layoutFor(this, { onclick: 'save' }), todos.map((each) => this.line(each))];
  }
  line(each: Todo) {
    return layoutFor(this, { view: Row, todo: each, onremoved: (id) => typeOf(id).is<number>() });
  }

  routes(flag: boolean, annotated: Layout) {
    this.setLayout({ view: Router, routes: { ...routes, '/a': annotated }, pending: annotated });
    this.setLayout({
      view: Router,
      onbeforenavigate: 'guard',
      routes: {
        '/': [
          { view: Head, title: 'Home' },
          { view: Row, todo, tone: 'warn', onremoved: (id) => typeOf(id).is<number>() },
          { tagName: 'input', oninput: (event) => event.target.value },
        ],
        '/method': this.page,
        '/either': flag ? { onclick: 'save' } : ({ path }) => path,
        '/block': (match) => {
          typeOf(match).is<RouteMatch>();
          if (flag) return 'Text';
          return { view: Row, todo, tone: 'warn', onremoved: ['forget', 1], onchange: (title) => title };
        },
        '/input': () => ({ tagName: 'input', 'onkeydown.enter': (event) => event.target.value }),
        '/page':
          async () =>
          ({ params }) => ({ key: params.id, onclick: 'save' }),
        '/then': () => find().then((found) => ({ view: Row, todo: found, onclick: (event) => event.x })),
        '/promise': () => new Promise<Layout>((resolve) => resolve({ onclick: 'save' })),
        '/json': () => JSON.parse(''),
        '/nested/*': () => ({
          view: Router,
          nested: true,
          routes: {
            '/:id': async (match) => {
              typeOf(match).is<RouteMatch>();
              return { view: Await, load: find, resolved: (found) => ({ view: Row, todo: found }) };
            },
          },
        }),
      },
    });
    this.setLayout({ view: Router, routes: { '/': async () => () => ({ onclick: 'sav' }) } }); // error: 'sav'
    this.setLayout({ view: Router, routes: { '/': () => (flag ? 'Text' : { onclick: 'sav' }) } }); // error: 'sav'
    this.setLayout({ view: Router, routes: {}, notFound: ({ path }) => ({ key: path, onclick: 'sav' }) }); // error: 'sav'
    this.setLayout({ view: Router, props: { routes: { '/': { onclick: 'sav' } } } }); // error: 'sav'
    this.setLayout(todos.map(() => ({ view: Router, routes: { '/': ({ parms }) => parms } }))); // error: 'parms'
    this.setLayout({
      view: Router,
      routes: {
        '/': () => ({
          view: Await,
          load: find,
          resolved: () => [{ view: VirtualList, items: todos, row: () => ({ onclick: 'sav' }) }], // error: 'sav'
        }),
      },
    });
    builder.build({ view: Router, routes: { '/': { onclick: 'save' } } }, this);
    builder.build({ view: Router, routes: { '/': { onclick: 'sav' } } }, this); // error: 'sav'
    builder.build({ view: Router, routes: { '/': () => ({ onclick: 'sav' }) } }, { save() {} }); // error: 'sav'
  }

  feeding() {
    this.setLayout({ view: Await, load: find, resolved: (found) => void typeOf(found).is<Todo>() });
    this.setLayout({ view: Await, load: (signal) => find(signal), resolved: (found) => found.title });
    this.setLayout({ view: Await, load: () => request(), resolved: (found: Todo) => found.title });
    this.setLayout({ view: Await, load: () => JSON.parse(''), resolved: (found) => found.any });
    this.setLayout({ view: Await, load: async () => ({ count: 0 }), resolved: (got) => got.count === 1 });
    this.setLayout({ view: Await, load: find, resolved: ({ id }: { id: number }) => id });
    this.setLayout({ view: Await, load: () => new Promise(() => {}), resolved: (text: string) => text });
    this.setLayout({ view: VirtualList, items: [], row: (item) => item.any });
    this.setLayout({ view: VirtualList, items: ['a', 'b'], row: (item: string) => item });
    this.setLayout({
      view: VirtualList,
      items: todos,
      row: (item, index) => item.id + index,
      itemKey: (item) => item.id,
    });
    this.setLayout({ view: Await, load: search, resolved: (found: Todo) => found.title }); // error: 'resolved' does not fit
    this.setLayout({ view: Await, load: (signal) => find(signal), resolved: (text: string) => text }); // error: 'resolved' does not fit
    this.setLayout(todos.map(() => ({ view: Await, load: find, resolved: (text: string) => text }))); // error: 'resolved' does not fit
    this.setLayout({ view: VirtualList, items: todos, row: () => '', itemKey: (text: string) => text }); // error: 'itemKey' does not fit
  }

  inferred() {
    this.setLayout({
      view: Await,
      load: async () => todos,
      resolved: (all) => void typeOf(all).is<Todo[]>(),
    });
    this.setLayout({ view: Await, load: search, resolved: (found) => found.title }); // error: 'undefined'
    this.setLayout({ view: Await, load: () => 1, resolved: (count) => void typeOf(count).is<number>() });
    this.setLayout({ view: VirtualList, items: ['a'.trim()], row: (text) => void typeOf(text).is<string>() });
    this.setLayout({ childViews: [{ view: VirtualList, items: todos, row: (item) => item.titel }] }); // error: 'titel'
  }

  ownViews() {
    this.setLayout({
      view: Tabs,
      tabs: [{ title: 'A', body: { onclick: 'save', onkeyup: (event) => event.key } }],
      footer: (count) => ({ content: count.toFixed(), onclick: ['forget', count] }),
      head: { onclick: 'sort' },
    });
    this.setLayout({ view: Tabs, tabs: [{ title: 'A', body: { onclick: 'sort' } }] }); // error: no public method 'sort'
    this.setLayout({ view: Tabs, tabs: todos.map(({ title }) => ({ title, body: { view: Row } })) }); // error: 'todo' is missing
    this.setLayout({ view: Tabs, footer: () => ({ onclick: 'sav' }) }); // error: 'sav'
    this.setLayout({ view: Tabs, head: { childViews: [{ view: Row, todo: 1 }] } }); // error: 'todo' has the wrong type
  }
}

export class Generic<Item extends { id: number }> extends Container<{
  props: { items: Item[]; load: () => Promise<Item>; show: (item: Item) => LayoutProp };
}> {
  render() {
    const { items, load, show } = this.props;
    this.setLayout({ view: VirtualList, items, row: show });
    this.setLayout({ view: VirtualList, items, row: (item) => ({ key: item.id, onclick: ['pick', item] }) });
    this.setLayout({ view: VirtualList<Item>, items, row: (item) => show(item) });
    this.setLayout({ view: Await, load, resolved: (item) => show(item) });
    this.setLayout({ view: Await, load, resolved: (item: Item) => item.id });
  }
  pick(_item: Item) {}
}
