/** Custom tags in a layout. Only at run time is it known whether a module exports a view or writes strings. */

import { AsyncWriter } from '../../html/writer.js';
import { exportedBy, type Input, isViewClass, renderTag } from '../tags.js';
import { Template } from '../template.js';
import { type Node, rootsOf, type TemplateLayout } from './nodes.js';
import { rawHtml } from './raw-html.js';
import { toHtml } from './to-html.js';
import { markupOf } from './values.js';
import { LayoutWriter, layoutOf } from './writer.js';

type Body = (out: LayoutWriter, ...parameters: unknown[]) => void;

/** An error whose message already begins with a place in a template. */
class LocatedError extends Error {}

/** Stands where a template holds what only HTML can express. */
export function refuse(message: string): never {
  throw new LocatedError(message);
}

/** Bodies that take parameters, which only the tag can supply. */
const parameterised = new WeakSet<object>();

/** A tag's `renderBody`, which a string renderer will call with an HTML writer. */
export function tagBody(place: string, body: Body) {
  function renderBody(out: LayoutWriter | AsyncWriter, ...parameters: unknown[]): void {
    if (out instanceof LayoutWriter) {
      body(out, ...parameters);
      return;
    }
    const inner = new LayoutWriter(out);
    body(inner, ...parameters);
    out.write(
      toHtml(inner.nodes, (what) => {
        throw new LocatedError(`${place}: A layout cannot have ${what} in the body of a string renderer`);
      }),
    );
  }
  if (body.length > 1) parameterised.add(renderBody);
  return renderBody;
}

function viewNode(
  out: LayoutWriter,
  view: unknown,
  input: Input,
  hostKeys: Record<string, string> = {},
): Node {
  const node: Node = { view };
  const props: Input = {};
  for (const [name, value] of Object.entries(input)) {
    if (name === 'renderBody' && typeof value === 'function' && !parameterised.has(value)) {
      node.childViews = layoutOf(value as Body, out, out.planning);
    } else if (name === 'class') node.className = value;
    else if (Object.hasOwn(hostKeys, name)) node[hostKeys[name]] = value;
    else if (/^(on|(view|tagName|content|childViews|key|ref|props|__proto__)$)/.test(name))
      props[name] = value;
    else node[name] = value;
  }
  if (Object.keys(props).length > 0) node.props = props;
  return node;
}

/** A tag's template may read the body as `data.body`. */
function withMarkup(input: Input, out: LayoutWriter): Input {
  if (!input.renderBody || 'body' in input) return input;
  return {
    ...input,
    get body() {
      return markupOf(out, input.renderBody as Body);
    },
  };
}

/** A template has no element of its own, so what is written on its tag goes to its root. */
function wireRoot(nodes: TemplateLayout, { key, ...wiring }: Node, subject: string): void {
  const roots = rootsOf(nodes);
  const taken = Object.keys(wiring).find((name) => roots.length > 1 || (roots[0] && name in roots[0]));
  if (taken) {
    const reason = roots.length > 1 ? 'has several root elements' : 'already has that on its root element';
    throw new LocatedError(`${subject} cannot take "${taken.replace(/^on/, 'on-')}": its template ${reason}`);
  }
  if (roots[0]) Object.assign(roots[0], wiring, key == null ? undefined : { key });
}

function renderToString(out: LayoutWriter, module: unknown, input: Input, name: string, subject: string) {
  const writer = AsyncWriter.create(undefined, { global: out.global });
  writer.depth = out.depth;
  writer.sync();
  try {
    renderTag(writer, module, input, name);
  } catch (error) {
    writer.abandon(error);
    if (error instanceof LocatedError) throw error;
    throw new LocatedError(`${subject} failed in a layout: ${(error as Error)?.message}`, { cause: error });
  }
  return writer.end().getOutput();
}

interface WrittenTag {
  name: string;
  /** File, line and column. */
  place: string;
  /** Its listeners, `ref` and `key`. */
  wiring?: Node;
  /** The `aria-*` and `data-*` attributes behind properties of its input. */
  hostKeys?: Record<string, string>;
}

/** Adds exactly one position. */
export function layoutTag(
  out: LayoutWriter,
  module: unknown,
  input: Input,
  { name, place, wiring, hostKeys }: WrittenTag,
): void {
  const target = exportedBy(module);
  const subject = `${place}: <${name}>`;
  if (isViewClass(target)) {
    out.add({ ...viewNode(out, target, input, hostKeys), ...wiring });
  } else if (target instanceof Template) {
    // Wiring reads and changes the root's node.
    const planning = wiring ? undefined : out.planning;
    const nodes = layoutOf((inner) => target.render(withMarkup(input, out), inner as never), out, planning);
    if (wiring) wireRoot(nodes, wiring, subject);
    out.add(nodes);
  } else if (Object.keys(wiring ?? {}).some((key) => key !== 'key')) {
    throw new LocatedError(`${subject} is a string renderer, so it cannot take a listener or a ref`);
  } else {
    out.add(rawHtml(renderToString(out, module, input, name, subject)));
  }
}
