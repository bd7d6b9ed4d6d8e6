import type { element } from '../layout/types.js';
import type { View } from './view.js';

/** A ref whose element has a known type, as in `declare refs: { field: ElementRef<HTMLInputElement> }`. */
export interface ElementRef<Own extends Element> extends View {
  readonly [element]?: Own;
  getNode<Node extends Element = Own>(): Node;
}
