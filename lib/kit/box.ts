import { Container, type Style, type ViewSpec } from '../core.js';

/** A flex container, which stays one whatever a subclass passes to `setHost`. */
abstract class Box<Spec extends ViewSpec> extends Container<Spec> {
  static helpers = [(box: Container): void => void box.setHost({})];

  protected abstract readonly direction: string;

  setHost(node: { style?: Style }): this {
    return super.setHost({ ...node, style: [`display:flex;flex-direction:${this.direction}`, node.style] });
  }
}

/** Lays its children out in a row. */
export class HBox<Spec extends ViewSpec = ViewSpec> extends Box<Spec> {
  protected readonly direction: string = 'row';
}

/** Lays its children out in a column. */
export class VBox<Spec extends ViewSpec = ViewSpec> extends Box<Spec> {
  protected readonly direction: string = 'column';
}
