import { Button, Container, type Layout, type RouteMatch, Router, Store } from 'viewright';
import type { StorageProblem } from '../shared/storage.js';
import { StorageNotice } from '../shared/storage-notice.js';
import { BoardView } from './board-view.js';
import { CardPage, missingCard } from './card-page.js';
import { icon } from './icons.js';
import { sample } from './sample.js';
import { saved } from './storage.js';
import { workspace } from './workspace.js';

const outcomes = { undo: 'Undone.', redo: 'Redone.' };
type Step = keyof typeof outcomes;

export class KanbanApp extends Container {
  declare refs: { router: Router };
  state: { problem?: StorageProblem; announcement: string } = { announcement: '' };

  readonly #store = new Store(saved.load().value ?? sample, { history: 100 });
  /** The card whose page was open last, which the board returns to. */
  #visited: number | undefined;

  readonly #routes = {
    '/': (): Layout => ({ view: BoardView, returnTo: this.#visited }),
    '/cards/:id': ({ params }: RouteMatch): Layout => {
      const cardId = Number(params.id);
      this.#visited = cardId;
      return { view: CardPage, key: cardId, cardId, onfinished: 'showBoard' };
    },
  };

  onInitialize() {
    const store = this.#store;
    workspace.provide(this, { store, announce: (message) => this.announce(message) });
    this.report(saved.load().problem);
    this.on(
      'destroy',
      store.subscribe(() => this.report(saved.save(store.state))),
    );
  }

  render() {
    const { problem, announcement } = this.state;
    this.setHost({
      className: 'app',
      'onkeydown.window.ctrl.z': ['shortcut', 'undo'],
      'onkeydown.window.meta.z': ['shortcut', 'undo'],
      'onkeydown.window.ctrl.shift.z': ['shortcut', 'redo'],
      'onkeydown.window.meta.shift.z': ['shortcut', 'redo'],
      'onkeydown.window.ctrl.y': ['shortcut', 'redo'],
      'onstorage.window': 'followOtherTab',
    });
    this.setLayout([
      this.headerLayout(),
      {
        tagName: 'main',
        childViews: [
          problem && {
            view: StorageNotice,
            problem,
            items: 'cards',
            whole: 'board',
            ondiscarded: 'discardStored',
          },
          { view: Router, ref: 'router', mode: 'hash', routes: this.#routes, notFound: missingCard },
          { tagName: 'p', className: 'unseen', 'aria-live': 'assertive', content: announcement },
        ],
      },
    ]);
  }

  private headerLayout(): Layout {
    const { columns } = this.#store.watch(this);
    const total = columns.flatMap(({ cards }) => cards).length;
    const done = columns[columns.length - 1].cards.length;
    return {
      tagName: 'header',
      className: 'top',
      childViews: [
        { tagName: 'a', href: '../', content: 'All demos' },
        { tagName: 'h1', content: 'Trail app' },
        {
          tagName: 'label',
          className: 'progress muted',
          childViews: [{ tagName: 'progress', max: total || 1, value: done }, `${done} of ${total} done`],
        },
        {
          className: 'history',
          childViews: [
            this.stepLayout('undo', 'Undo', this.#store.canUndo),
            this.stepLayout('redo', 'Redo', this.#store.canRedo),
          ],
        },
      ],
    };
  }

  /** `disabled` would drop the focus when the history runs out. */
  private stepLayout(step: Step, label: string, isPossible: boolean): Layout {
    return {
      view: Button,
      'aria-disabled': !isPossible,
      action: ['travel', step],
      childViews: [icon(step), { tagName: 'span', content: label }],
    };
  }

  travel(step: Step) {
    const store = this.#store;
    const isPossible = step === 'undo' ? store.canUndo : store.canRedo;
    store[step]();
    this.announce(isPossible ? outcomes[step] : `Nothing to ${step}.`);
  }

  /** Text fields keep their own undo. */
  shortcut(step: Step, event: KeyboardEvent) {
    if (document.activeElement?.matches('input, textarea')) return;
    event.preventDefault();
    this.travel(step);
  }

  showBoard() {
    this.refs.router.go('/');
  }

  discardStored() {
    this.report(saved.overwrite(this.#store.state));
  }

  followOtherTab(event: StorageEvent) {
    if (!saved.isChangedBy(event)) return;
    const { value, problem } = saved.load();
    if (value) this.#store.update(() => value);
    else this.report(problem);
  }

  /** A live region speaks only when its text changes, so a repeat gains a space. */
  private announce(message: string) {
    this.update((state) => {
      state.announcement = state.announcement === message ? `${message}\u00a0` : message;
    });
  }

  private report(problem: StorageProblem | undefined) {
    this.update((state) => {
      state.problem = problem;
    });
  }
}
