import { Container, flush, type GestureEvent, type Layout, type View } from 'viewright';
import { addCard, type Card, type Column, find, isSamePlace, moveCard, type Place } from './board.js';
import { CardTile, likeness } from './card-tile.js';
import { ColumnView } from './column-view.js';
import { type Point, placeAt, scrollNearEdges } from './flight.js';
import { workspace } from './workspace.js';

/**
 * A card on its way. Its own tile stays where it was, unseen, to keep the focus or the finger, and a likeness
 * shows where it would land. The store changes only at the drop, so a move is one step to undo.
 */
interface Move {
  card: Card;
  to: Place;
  /** Where the tile was, less where the pointer was. A move by keyboard has none. */
  hold?: Point & { width: number };
}

const clamp = (value: number, highest: number): number => Math.min(Math.max(value, 0), highest);

export class BoardView extends Container<{ props: { returnTo?: number } }> {
  declare refs: { lanes: View; ghost?: View; landing?: View };
  state: { move?: Move } = {};

  #pointer: Point = { x: 0, y: 0 };
  /** The pending animation frame of a drag that has begun to travel. */
  #frame: number | undefined;

  get #workspace() {
    return workspace.get(this);
  }

  render() {
    const { columns } = this.#workspace.store.watch(this);
    const { move } = this.state;
    this.setHost({
      className: ['board', { dragging: !!move?.hold }],
      ontouchmove: 'holdPageStill',
      'onkeydown.window.esc': 'cancel',
      // A long press that never became a pan has no panend.
      'onpointerup.window': 'letGo',
      'onpointercancel.window': 'letGo',
    });
    this.setLayout([
      {
        ref: 'lanes',
        className: 'lanes',
        childViews: columns.map((column, at) => this.columnLayout(column, at)),
      },
      {
        tagName: 'p',
        id: 'move-help',
        className: 'help muted',
        content:
          'Drag a card; by touch, hold it first or use its grip. By keyboard, press Space on the grip, then the arrow keys, then Space to drop or Escape to cancel.',
      },
      move?.hold && {
        ref: 'ghost',
        className: 'tile ghost',
        'aria-hidden': true,
        style: { left: `${move.hold.x}px`, top: `${move.hold.y}px`, width: `${move.hold.width}px` },
        childViews: likeness(move.card),
      },
    ]);
  }

  private columnLayout({ title, cards }: Column, at: number): Layout {
    const { move } = this.state;
    const tiles = cards.map((card) => this.tileLayout(card));
    const others = cards.filter((card) => card.id !== move?.card.id);
    const isTarget = move?.to.column === at;
    if (isTarget) {
      const next = others[move.to.index];
      tiles.splice(next ? cards.indexOf(next) : cards.length, 0, {
        tagName: 'li',
        key: 'landing',
        ref: 'landing',
        className: 'tile landing',
        'aria-hidden': true,
        childViews: likeness(move.card),
      });
    }
    const count = others.length + Number(isTarget);
    return {
      view: ColumnView,
      key: at,
      ref: 'column',
      title,
      count,
      onadded: ['create', at],
      childViews: tiles,
    };
  }

  private tileLayout(card: Card): Layout {
    return {
      view: CardTile,
      key: card.id,
      ref: `card ${card.id}`,
      card,
      isLifted: card.id === this.state.move?.card.id,
      ongrabbed: ['grab', card.id],
      onpan: 'carry',
      onpanend: 'release',
      ontoggled: ['toggle', card.id],
      onnudged: 'nudge',
      onleft: 'leave',
    };
  }

  onSetup() {
    // An undo, or another tab, may take away the card or the place it is going to.
    this.once(
      'teardown',
      this.#workspace.store.subscribe(() => this.cancel()),
    );
    const tile = this.tile(this.props.returnTo);
    tile?.focus();
    // The router scrolls first.
    requestAnimationFrame(() => tile?.getNode().scrollIntoView({ block: 'nearest', inline: 'center' }));
  }

  onTeardown() {
    this.setMove(undefined);
  }

  create(column: number, title: string) {
    this.#workspace.store.update((board) => addCard(board, column, title));
    this.#workspace.announce(`Added ${title}.`);
  }

  grab(id: number, { x, y, deltaX, deltaY }: GestureEvent) {
    const box = this.tile(id)?.getNode().getBoundingClientRect();
    if (!box || this.state.move?.hold) return;
    this.lift(id, { x: box.x - (x - deltaX), y: box.y - (y - deltaY), width: box.width });
    flush();
    this.follow({ x, y });
  }

  carry({ x, y }: GestureEvent) {
    if (!this.state.move?.hold) return;
    this.follow({ x, y });
    if (this.#frame === undefined) this.keepScrolling(performance.now());
  }

  release({ phase }: GestureEvent) {
    if (!this.state.move?.hold) return;
    if (phase === 'cancel') this.cancel();
    else this.drop();
  }

  letGo({ type, isPrimary }: PointerEvent) {
    if (!isPrimary || !this.state.move?.hold) return;
    if (type === 'pointerup') this.drop();
    else this.cancel();
  }

  holdPageStill(event: TouchEvent) {
    if (this.state.move?.hold && event.cancelable) event.preventDefault();
  }

  toggle(id: number) {
    if (this.state.move?.card.id === id) this.drop();
    else this.lift(id);
  }

  nudge(columns: number, rows: number) {
    const { move } = this.state;
    if (!move) return;
    const board = this.#workspace.store.state;
    const column = clamp(move.to.column + columns, board.columns.length - 1);
    this.aim({ column, index: clamp(move.to.index + rows, this.othersIn(column, move.card)) });
    flush();
    this.refs.landing?.getNode().scrollIntoView({ block: 'nearest', inline: 'center' });
  }

  leave() {
    if (!this.state.move?.hold) this.cancel();
  }

  cancel() {
    const { move } = this.state;
    if (!move) return;
    this.setMove(undefined);
    this.#workspace.announce(`Move cancelled. ${move.card.title} stays where it was.`);
  }

  private lift(id: number, hold?: Move['hold']) {
    const found = find(this.#workspace.store.state, id);
    if (!found) return;
    const move = { card: found.card, to: found.place, hold };
    this.setMove(move);
    this.#workspace.announce(`Picked up ${move.card.title}. ${this.describe(move)}`);
  }

  private follow(pointer: Point) {
    this.#pointer = pointer;
    this.refs.ghost?.setStyle({ translate: `${pointer.x}px ${pointer.y}px` });
    const columns = this.findRefs('column').map((column) => column.getNode());
    this.aim(placeAt(columns, pointer));
  }

  private keepScrolling(since: number) {
    this.#frame = requestAnimationFrame((now) => {
      scrollNearEdges(this.refs.lanes.getNode(), this.#pointer, clamp(now - since, 50));
      this.follow(this.#pointer);
      this.keepScrolling(now);
    });
  }

  private aim(to: Place) {
    const { move } = this.state;
    if (!move || isSamePlace(move.to, to)) return;
    this.setMove({ ...move, to });
    this.#workspace.announce(this.describe({ ...move, to }));
  }

  private drop() {
    const { move } = this.state;
    if (!move) return;
    this.setMove(undefined);
    this.#workspace.store.update((board) => moveCard(board, move.card.id, move.to));
    this.#workspace.announce(`Dropped ${move.card.title}. ${this.describe(move)}`);
    flush();
    if (!move.hold) this.tile(move.card.id)?.focus();
  }

  private setMove(move: Move | undefined) {
    this.update(() => ({ move }));
    if (move || this.#frame === undefined) return;
    cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
  }

  private describe({ card, to }: Move): string {
    const { title } = this.#workspace.store.state.columns[to.column];
    return `${title}, position ${to.index + 1} of ${this.othersIn(to.column, card) + 1}.`;
  }

  private othersIn(column: number, card: Card): number {
    return this.#workspace.store.state.columns[column].cards.filter(({ id }) => id !== card.id).length;
  }

  private tile(id: number | undefined): CardTile | undefined {
    return this.findRef<CardTile>(`card ${id}`);
  }
}
