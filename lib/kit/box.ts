import { Container, type Style, type View, type ViewSpec } from '../core.js';

type Helper = (view: never) => void;
type SetHost = (node: { style?: Style }) => View;

/** Makes a view a flex container, which it stays whatever a subclass passes to `setHost`. */
const flex =
  (direction: string): Helper =>
  (box: { setHost: SetHost }) => {
    const setHost = box.setHost.bind(box);
    box.setHost = (node) =>
      setHost({ ...node, style: [`display:flex;flex-direction:${direction}`, node.style] });
    box.setHost({});
  };

/** Lays its children out in a row. */
export class HBox<Spec extends ViewSpec = ViewSpec> extends Container<Spec> {
  static helpers: readonly Helper[] = [/* @__PURE__ */ flex('row')];
}

/** Lays its children out in a column. */
export class VBox<Spec extends ViewSpec = ViewSpec> extends Container<Spec> {
  static helpers: readonly Helper[] = [/* @__PURE__ */ flex('column')];
}
