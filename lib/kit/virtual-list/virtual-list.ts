import { Container, fromOwner, type Layout, requestRender } from '../../core.js';
import { Measurements, replaceRows, type Shown } from './anchoring.js';
import { focusAmong, focusRow, rowForKey } from './focus.js';
import { Heights } from './heights.js';
import { Scroller } from './scroller.js';
import { type Align, clamp, type Span, Viewport } from './viewport.js';

export interface VirtualListProps<Item> {
  items: readonly Item[];
  /** Its listeners and refs belong to the list's owner. */
  row: (item: Item, index: number) => Layout;
  /** What makes a row the same row when the items change. Without it, that is its index. */
  itemKey?: (item: Item, index: number) => string | number;
  /** The height of every row, in pixels. Without it, rows are measured. */
  rowHeight?: number;
  /** The height that counts for a row until it has been measured. */
  estimatedRowHeight?: number;
  /** How many rows are kept ready on each side of those in sight. */
  overscan?: number;
  /** How many rows are rendered while the list's height is unknown, as it is on a server. */
  initialRows?: number;
}

const ALIGNMENTS = ['start', 'center', 'end', 'nearest'];

function check<Item>(props: VirtualListProps<Item>): void {
  const refuse = (name: keyof typeof props, wanted: string) => {
    throw new TypeError(`VirtualList needs ${wanted} for "${name}"`);
  };
  if (!Array.isArray(props.items)) refuse('items', 'an array');
  if (typeof props.row !== 'function') refuse('row', 'a function');
  if (props.itemKey !== undefined && typeof props.itemKey !== 'function') refuse('itemKey', 'a function');
  for (const name of ['rowHeight', 'estimatedRowHeight'] as const) {
    const { [name]: height = 1 } = props;
    if (!Number.isFinite(height) || height <= 0) refuse(name, 'a number of pixels above zero');
  }
  for (const name of ['overscan', 'initialRows'] as const) {
    const { [name]: count = 0 } = props;
    if (!Number.isInteger(count) || count < 0) refuse(name, 'a whole number');
  }
}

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
  #shown: Shown[] = [];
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
    const focused = this.#takeItems();
    if (this.#destination)
      viewport.reveal(this.#nearestRow(this.#destination.index), this.#destination.align);

    const span = this.#span();
    const shown = this.#indexesToShow(span, focused).map((index) => ({ index, key: this.#keyAt(index) }));
    const rows = shown.map((row) => this.#rowLayout(row, span));
    this.setHost({
      role: 'list',
      tabindex: 0,
      style: ['overflow-y:auto;overflow-anchor:none', this.#scroller?.isUnbounded && 'max-height:100vh'],
      'onscroll.passive': this.#follow,
      onkeydown: this.#navigate,
    });
    this.setLayout({
      style: `position:relative;display:flow-root;overflow-y:clip;height:${viewport.scrollHeight}px`,
      childViews: { style: `margin-top:${viewport.topOf(span.first)}px`, childViews: fromOwner(this, rows) },
    });
    this.#shown = shown;
    this.#placement = this.#placementNow();
  }

  onSetup(): void {
    this.#scroller = new Scroller(this.getNode() as HTMLElement, this.#viewport, () => this.#settle());
    this.#settle();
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
      this.#shown,
      keyAt,
    );
    this.#items = items;
    if (!focus || !focused) return undefined;

    if (!moved.has(focused.key)) {
      const heir = this.#shown.slice(focus.position).find(({ key }) => moved.has(key));
      this.#nextFocus ??= { index: moved.get(heir?.key) ?? focused.index, column: focus.column };
    }
    return moved.get(focused.key);
  }

  #span(): Span {
    const { overscan = 5, initialRows = 20 } = this.props;
    const { height, rows, offset } = this.#viewport;
    if (height) return this.#viewport.span(overscan);
    const first = rows.indexAt(offset);
    return { first, end: Math.min(rows.count, first + initialRows) };
  }

  /** The focused row stays wherever the list scrolls, and so do its neighbours, which Tab leads to. */
  #indexesToShow({ first, end }: Span, focused: number | undefined): number[] {
    const indexes = new Set(Array.from({ length: end - first }, (_, position) => first + position));
    const kept = this.#nextFocus ? this.#nearestRow(this.#nextFocus.index) : focused;
    if (kept !== undefined && this.#viewport.rows.count)
      for (const index of [kept - 1, kept, kept + 1]) indexes.add(this.#nearestRow(index));
    return [...indexes].sort((a, b) => a - b);
  }

  #rowLayout({ key, index }: Shown, { first, end }: Span): Layout {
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
      childViews: row(items[index], index),
    };
  }

  /** All that a scroll or a resize can change in the layout. */
  #placementNow(): string {
    const { first, end } = this.#span();
    return [first, end, this.#viewport.topOf(first), this.#scroller?.isUnbounded === true].join();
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
    const index = rowForKey(event, focus && this.#shown[focus.position].index, this.#viewport);
    if (index === undefined || !this.#shown.length) return;
    event.preventDefault();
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
