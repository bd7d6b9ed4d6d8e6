import { Button, Container, type Layout, type RouteMatch, Router, type View } from 'viewright';
import type { StorageProblem } from '../shared/storage.js';
import { StorageNotice } from '../shared/storage-notice.js';
import { load, saved } from './storage.js';
import { TodoFooter } from './todo-footer.js';
import { TodoItem } from './todo-item.js';
import { type Filter, filterFor, filters, nextId, type Todo } from './todos.js';

interface State {
  todos: Todo[];
  problem?: StorageProblem;
  filter: Filter;
  newTitle: string;
}

export class TodoApp extends Container {
  static tagName = 'main';

  declare refs: { newTitle: View };
  state: State = { ...load(), filter: filters[0], newTitle: '' };

  render() {
    const { todos, problem, filter } = this.state;
    const completed = todos.filter((todo) => todo.done).length;
    const active = todos.length - completed;

    this.setHost({ 'onstorage.window': 'followOtherTab' });
    this.setLayout([
      problem && {
        view: StorageNotice,
        problem,
        items: 'todos',
        whole: 'list',
        ondiscarded: 'discardStored',
      },
      {
        className: 'card',
        childViews: [
          this.formLayout(),
          todos.length > 0 && {
            tagName: 'label',
            className: 'toggle-all',
            childViews: [
              {
                tagName: 'input',
                type: 'checkbox',
                checked: active === 0,
                onchange: ['markAll', active > 0],
              },
              'Mark all as complete',
            ],
          },
          {
            view: Router,
            mode: 'hash',
            routes: { '/:filter?': ({ params }) => this.listLayout(filterFor(params.filter)) },
            notFound: () => this.listLayout(filters[0]),
            // A filter narrows the list, and is no new page: the reader stays on the link.
            focus: false,
            scroll: false,
            onnavigate: 'markFilter',
          },
          todos.length > 0 && { view: TodoFooter, active, completed, filter, oncleared: 'clearCompleted' },
        ],
      },
    ]);
  }

  private formLayout(): Layout {
    return {
      tagName: 'form',
      className: 'new-todo',
      'onsubmit.prevent': 'create',
      childViews: [
        {
          tagName: 'input',
          ref: 'newTitle',
          'aria-label': 'New todo',
          placeholder: 'What needs to be done?',
          autocomplete: 'off',
          value: this.state.newTitle,
          oninput: 'type',
        },
        { view: Button, type: 'submit', value: 'Add' },
      ],
    };
  }

  private listLayout(filter: Filter): Layout {
    const todos = this.state.todos.filter(filter.matches);
    if (todos.length === 0) return { tagName: 'p', className: 'empty', content: filter.whenEmpty };
    return {
      tagName: 'ul',
      childViews: todos.map((todo) => ({
        view: TodoItem,
        key: todo.id,
        ref: 'item',
        todo,
        ontoggled: 'toggle',
        onrenamed: 'rename',
        onremoved: 'remove',
      })),
    };
  }

  onSetup() {
    this.focus();
  }

  focus() {
    this.refs.newTitle.getNode().focus();
  }

  type(event: Event) {
    this.update((state) => {
      state.newTitle = (event.target as HTMLInputElement).value;
    });
  }

  create() {
    const title = this.state.newTitle.trim();
    if (!title) return;
    this.change((state) => {
      state.todos.push({ id: nextId(state.todos), title, done: false });
      state.newTitle = '';
    });
  }

  toggle(id: number) {
    this.change((state) => {
      const todo = state.todos.find((todo) => todo.id === id);
      if (todo) todo.done = !todo.done;
    });
  }

  rename(id: number, title: string) {
    this.change((state) => {
      const todo = state.todos.find((todo) => todo.id === id);
      if (todo) todo.title = title;
    });
  }

  remove(id: number) {
    this.change((state) => {
      state.todos = state.todos.filter((todo) => todo.id !== id);
    });
  }

  markAll(done: boolean) {
    this.change((state) => {
      for (const todo of state.todos) todo.done = done;
    });
  }

  clearCompleted() {
    this.change((state) => {
      state.todos = state.todos.filter((todo) => !todo.done);
    });
  }

  discardStored() {
    this.report(saved.overwrite(this.state.todos));
    this.focus();
  }

  markFilter({ params }: RouteMatch) {
    this.update((state) => {
      state.filter = filterFor(params.filter);
    });
  }

  followOtherTab(event: StorageEvent) {
    if (!saved.isChangedBy(event)) return;
    const { todos, problem } = load();
    this.update((state) => {
      state.problem = problem;
      if (!problem) state.todos = todos;
    });
  }

  /** Every change the user makes to the list goes through here, so each one is saved. */
  private change(recipe: (state: State) => void) {
    this.update(recipe);
    this.report(saved.save(this.state.todos));
    this.keepFocus();
  }

  private report(problem: StorageProblem | undefined) {
    this.update((state) => {
      state.problem = problem;
    });
  }

  /** If the coming render removes the focused control, focus goes to the nearest row, or else to the form. */
  private async keepFocus() {
    const focused = document.activeElement;
    const index = this.items().findIndex((item) => item.getNode().contains(focused));
    await this.updated;
    if (focused?.isConnected || document.activeElement !== document.body) return;
    const items = this.items();
    (items[Math.min(index, items.length - 1)] ?? this).focus();
  }

  private items(): TodoItem[] {
    return this.findRefs<TodoItem>('item');
  }
}
