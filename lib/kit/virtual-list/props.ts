import type { LayoutProp } from '../../core.js';
import type { FedBy } from '../../internal.js';

export interface VirtualListProps<Item> {
  items: readonly Item[];
  /** Its listeners and refs belong to the list's owner. */
  row: ((item: Item, index: number) => LayoutProp) & FedBy<'items'>;
  /** What makes a row the same row when the items change. Without it, that is its index. */
  itemKey?: ((item: Item, index: number) => string | number) & FedBy<'items'>;
  /** The height of every row, in pixels. Without it, rows are measured. */
  rowHeight?: number;
  /** The height that counts for a row until it has been measured. */
  estimatedRowHeight?: number;
  /** How many rows are kept ready on each side of those in sight. */
  overscan?: number;
  /** How many rows are rendered while the list's height is unknown, as it is on a server. */
  initialRows?: number;
  /** For a chat or a log: it starts at its end, and stays there until the user scrolls away. */
  stickToEnd?: boolean;
}

export function check<Item>(props: VirtualListProps<Item>): void {
  const refuse = (name: keyof typeof props, wanted: string) => {
    throw new TypeError(`VirtualList needs ${wanted} for "${name}"`);
  };
  if (!Array.isArray(props.items)) refuse('items', 'an array');
  if (typeof props.row !== 'function') refuse('row', 'a function');
  if (props.itemKey !== undefined && typeof props.itemKey !== 'function') refuse('itemKey', 'a function');
  if (props.stickToEnd !== undefined && typeof props.stickToEnd !== 'boolean')
    refuse('stickToEnd', 'true or false');
  for (const name of ['rowHeight', 'estimatedRowHeight'] as const) {
    const { [name]: height = 1 } = props;
    if (!Number.isFinite(height) || height <= 0) refuse(name, 'a number of pixels above zero');
  }
  for (const name of ['overscan', 'initialRows'] as const) {
    const { [name]: count = 0 } = props;
    if (!Number.isInteger(count) || count < 0) refuse(name, 'a whole number');
  }
}
