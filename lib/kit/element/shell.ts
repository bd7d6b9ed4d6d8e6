import { Container, type Layout } from '../../core.js';

export interface ShellProps {
  view: unknown;
  events: readonly string[];
  /** Held weakly: a Store may keep the view alive, and must not keep a forgotten element too. */
  element: WeakRef<HTMLElement>;
  props: object;
  /** The names of the slots that the element has children for. */
  slots: readonly string[];
}

/** The owner of a custom element's view. It stands in the shadow root, and takes no box of its own. */
export class Shell extends Container<{ props: ShellProps }> {
  static module = 'CustomElement';

  render(): void {
    const { view, events, props, slots } = this.props;
    const node: object = {
      view,
      props,
      ...Object.fromEntries(events.map((name) => [`on${name}`, ['send', name]])),
      childViews: slots.map((name) => ({ tagName: 'slot', key: name, slot: name, name: name || undefined })),
    };
    this.setHost({ style: 'display:contents' });
    this.setLayout(node as Layout);
  }

  send(name: string, ...args: unknown[]): void {
    const detail = args.length > 1 ? args : args[0];
    this.props.element
      .deref()
      ?.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
  }
}

/** White space between named children does not fill the default slot. */
export function slotsOf(element: Element): string[] {
  const names = [...element.childNodes].flatMap((node) => {
    if (node.nodeType === 1) return Element.prototype.getAttribute.call(node, 'slot') ?? '';
    return node.nodeType === 3 && node.nodeValue?.trim() ? '' : [];
  });
  return [...new Set(names)].sort();
}
