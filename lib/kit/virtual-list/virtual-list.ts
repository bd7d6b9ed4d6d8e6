import { Container, fromOwner, type Layout, requestRender } from '../../core.js';
import { replaceRows, type Shown } from './anchoring.js';
import { isBlank, sweep } from './blanks.js';
import { focusAmong, focusRow, rowForKey } from './focus.js';
import { Heights } from './heights.js';
import { Measurements } from './measurements.js';
import { check, type VirtualListProps } from './props.js';
import { Scroller } from './scroller.js';
import { type Align, clamp, type Span, Viewport } from './viewport.js';

export type { VirtualListProps };

const ALIGNMENTS = ['start', 'center', 'end', 'nearest'];
/** A box that scrolls from its bottom, so that the server's HTML shows the last row with no script. */
const TAIL = 'height:100%;max-height:inherit;overflow-y:auto;display:flex;flex-direction:column-reverse';

const indexesFrom = (first: number, end: number): number[] =>
  Array.from({ length: end - first }, (_, position) => first + position);

/**
 * A scrolling list with only the rows near the viewport in the DOM. They stand in normal flow, in a stack whose
 * top margin takes the place of the rows above it.
 */
export class VirtualList<Item = unknown> extends Container<{ props: VirtualListProps<Item> }> {
  static module = 'VirtualList';

  readonly #viewport = new Viewport();
  /** Only while the list is set up. */
  #scroller: Scroller | undefined;
  /** Only while rows are measured. */
  #measurements: Measurements | undefined;
  /** The items that the viewport's rows are for. */
  #items: readonly Item[] | undefined;
  /** The rows in the DOM. */
  #shown: Shown[] = [];
  /** Those, and enough rows on each side to outnumber them, for telling which of them a change has moved. */
  #known: Shown[] = [];
  /** The placement that was last rendered. */
  #placement = '';
  /** It stands until the rows around it have been measured. */
  #destination: { index: number; align: Align } | undefined;
  #nextFocus: { index: number; column: number } | undefined;

  /** Takes effect with the next render, so `index` may be that of an item which is about to arrive. */
  scrollToIndex(index: number, options: { align?: Align; focus?: boolean } = {}): void {
    const { align = 'start', focus } = options;
    if (!Number.isInteger(index))
      throw new TypeError(`VirtualList cannot scroll to "${index}", which is not a whole number`);
    if (!ALIGNMENTS.includes(align))
      throw new TypeError(`VirtualList cannot align to "${align}". Choose from: ${ALIGNMENTS.join(', ')}`);
    this.#destination = { index, align };
    if (focus) this.#nextFocus = { index, column: -1 };
    requestRender(this);
  }

  render(): void {
    check(this.props);
    const viewport = this.#viewport;
    this.#scroller?.read();
    viewport.sticksToEnd = !!this.props.stickToEnd;
    const focused = this.#takeItems();
    const layouts = this.#scrollAndSweep();

    const span = this.#span();
    const inSpan = layouts
      ? [...layouts.keys()].filter((index) => index >= span.first && index < span.end)
      : indexesFrom(span.first, span.end);
    const shown = this.#rowsAt([...inSpan, ...this.#keptIndexes(focused)]);
    const rows = shown.map((row) => this.#rowLayout(row, span, layouts?.get(row.index)));
    this.setHost({
      role: 'list',
      tabindex: 0,
      style: ['overflow-y:auto;overflow-anchor:none', this.#scroller?.isUnbounded && 'max-height:100vh'],
      'onscroll.passive': this.#follow,
      onkeydown: this.#navigate,
    });
    const [box, stack] = this.#isTail
      ? [TAIL, 'flex:none;margin-bottom:auto']
      : [
          `display:flow-root;overflow-y:clip;height:${viewport.scrollHeight}px`,
          `margin-top:${viewport.topOf(span.first)}px`,
        ];
    this.setLayout({
      style: `position:relative;${box}`,
      childViews: { style: stack, childViews: fromOwner(this, rows) },
    });
    const margin = 2 * shown.length;
    this.#shown = shown;
    this.#known = this.#rowsAt([
      ...indexesFrom(Math.max(0, span.first - margin), span.first),
      ...shown.map(({ index }) => index),
      ...indexesFrom(span.end, Math.min(span.end + margin, viewport.rows.count)),
    ]);
    this.#placement = this.#placementNow();
  }

  onSetup(): void {
    const viewport = this.#viewport;
    this.#scroller = new Scroller(this.getNode() as HTMLElement, viewport, () => this.#settle());
    const scrolledBack = this.#isTail ? this.#scroller.distanceFromEnd : 0;
    this.#settle();
    if (scrolledBack) viewport.offset = viewport.rows.total - viewport.height - scrolledBack;
    if (this.#destination || this.#nextFocus) requestRender(this);
  }

  onUpdate(): void {
    if (!this.#scroller) return;
    this.#scroller.write();
    this.#moveFocus(this.#scroller);
    if (!this.#settle() && this.#viewport.height) this.#destination = undefined;
  }

  onTeardown(): void {
    this.#scroller?.stop();
    this.#scroller = undefined;
  }

  /** Until a list that is at its end knows its height, it shows its last rows and nothing above them. */
  get #isTail(): boolean {
    return this.#viewport.isStuck && !this.#viewport.height;
  }

  #keyAt(index: number): unknown {
    const { items, itemKey } = this.props;
    return itemKey ? itemKey(items[index], index) : index;
  }

  #nearestRow(index: number): number {
    return clamp(index, this.#viewport.rows.count - 1);
  }

  /** Brings the viewport up to date with the props, and returns the index of the row that has the focus. */
  #takeItems(): number | undefined {
    const { items, rowHeight, estimatedRowHeight = 48 } = this.props;
    const usual = rowHeight ?? estimatedRowHeight;
    const focus = focusAmong(this.#scroller?.rows ?? []);
    const focused = focus && this.#shown[focus.position];
    const { rows } = this.#viewport;
    const isSameSizing = usual === rows.usual && !rowHeight === !!this.#measurements;
    if (items === this.#items && items.length === rows.count && isSameSizing) return focused?.index;

    const keyAt = (index: number) => this.#keyAt(index);
    this.#measurements = rowHeight ? undefined : (this.#measurements ?? new Measurements());
    const heights = this.#measurements?.heightsFor(items.length, usual, keyAt);
    const moved = replaceRows(
      this.#viewport,
      heights ?? new Heights(items.length, usual),
      this.#known,
      keyAt,
    );
    this.#items = items;
    const shown = this.#shown;
    const follow = ({ key, index }: Shown) => ({ key, index: moved.get(key) ?? this.#nearestRow(index) });
    this.#shown = shown.map(follow);
    if (!focus || !focused) return undefined;

    if (!moved.has(focused.key)) {
      const heir = shown.slice(focus.position).find(({ key }) => moved.has(key));
      this.#nextFocus ??= { index: moved.get(heir?.key) ?? focused.index, column: focus.column };
    }
    return moved.get(focused.key);
  }

  /** Goes to the destination. If rows are measured, returns the layouts of those in the span that are not blank. */
  #scrollAndSweep(): Map<number, Layout> | undefined {
    const viewport = this.#viewport;
    const measurements = this.#measurements;
    const destination = this.#destination && this.#nearestRow(this.#destination.index);
    if (this.#destination) viewport.reveal(destination as number, this.#destination.align);
    if (!measurements || !viewport.height) return undefined;

    const { items, row } = this.props;
    const layouts = new Map<number, Layout>();
    const look = (index: number) => {
      const layout = row(items[index], index);
      if (!isBlank(layout)) layouts.set(index, layout);
      return measurements.recordBlank(viewport.rows, { index, key: this.#keyAt(index) }, !layouts.has(index));
    };
    sweep(
      viewport,
      destination ?? measurements.anchor(viewport, this.#shown).index,
      () => this.#span(),
      look,
    );
    return layouts;
  }

  #span(): Span {
    const { overscan = 5, initialRows = 20 } = this.props;
    const { height, rows, offset } = this.#viewport;
    if (height) return this.#viewport.span(overscan + (this.#measurements?.reach ?? 0));
    const first = this.#isTail ? Math.max(0, rows.count - initialRows) : rows.indexAt(offset);
    return { first, end: Math.min(rows.count, first + initialRows) };
  }

  /** The first row from `index` on, going by `step`, that is not known to be empty. */
  #filledFrom(index: number, step: number): number | undefined {
    const { items, row } = this.props;
    const { rows } = this.#viewport;
    for (let at = index; at >= 0 && at < Math.min(rows.count, items.length); at += step)
      if (!this.#measurements || (rows.of(at) && !isBlank(row(items[at], at)))) return at;
    return undefined;
  }

  /** The focused row stays wherever the list scrolls, and so do its neighbours, which Tab leads to. */
  #keptIndexes(focused: number | undefined): number[] {
    const kept = this.#nextFocus ? this.#nearestRow(this.#nextFocus.index) : focused;
    if (kept === undefined || !this.#viewport.rows.count) return [];
    return [this.#filledFrom(kept - 1, -1) ?? kept, kept, this.#filledFrom(kept + 1, 1) ?? kept];
  }

  /** In order, and each once. */
  #rowsAt(indexes: number[]): Shown[] {
    return [...new Set(indexes)].sort((a, b) => a - b).map((index) => ({ index, key: this.#keyAt(index) }));
  }

  #rowLayout({ key, index }: Shown, { first, end }: Span, layout: Layout): Layout {
    const { items, row, rowHeight } = this.props;
    const height = rowHeight ? `;height:${rowHeight}px` : '';
    const isAway = index < first || index >= end;
    const place = isAway ? `;position:absolute;width:100%;top:${this.#viewport.topOf(index)}px` : '';
    return {
      key,
      role: 'listitem',
      tabindex: -1,
      'aria-posinset': index + 1,
      'aria-setsize': items.length,
      style: `display:flow-root;box-sizing:border-box${height}${place}`,
      childViews: layout ?? row(items[index], index),
    };
  }

  /** All that a scroll or a resize can change in the layout. */
  #placementNow(): string {
    const { first, end } = this.#span();
    return [
      first,
      end,
      this.#viewport.topOf(first),
      this.#isTail,
      this.#scroller?.isUnbounded === true,
    ].join();
  }

  /** Reads the list's size and position, and returns whether they call for a render. */
  #follow(): boolean {
    this.#scroller?.read();
    const isStale = this.#placementNow() !== this.#placement;
    if (isStale) requestRender(this);
    return isStale;
  }

  /** The same, and measures the rows. The render comes in a microtask, so no frame shows an estimate. */
  #settle(): boolean {
    const isStale = this.#follow();
    const hasNews = this.#measurements?.record(this.#viewport, this.#shown, this.#scroller?.measure() ?? []);
    if (hasNews) requestRender(this);
    return isStale || !!hasNews;
  }

  #navigate(event: KeyboardEvent): void {
    const focus = focusAmong(this.#scroller?.rows ?? []);
    const from = focus && this.#shown[focus.position].index;
    const wanted = rowForKey(event, from, this.#viewport);
    if (wanted === undefined || !this.#shown.length) return;
    event.preventDefault();
    const nearest = this.#nearestRow(wanted);
    const step = wanted < (from ?? 0) ? -1 : 1;
    const index = this.#filledFrom(nearest, step) ?? this.#filledFrom(nearest, -step) ?? nearest;
    this.scrollToIndex(index, { align: 'nearest' });
    this.#nextFocus = { index, column: focus?.column ?? -1 };
  }

  #moveFocus({ element, rows }: Scroller): void {
    if (!this.#nextFocus) return;
    const { index, column } = this.#nextFocus;
    this.#nextFocus = undefined;
    const row = rows[this.#shown.findIndex((shown) => shown.index === this.#nearestRow(index))];
    if (row) focusRow(row, column);
    else element.focus({ preventScroll: true });
  }
}
