/**
 * What code compiled with `optimize` runs. A run of elements whose structure is fixed is one literal, and a render
 * supplies its values. The literal is built as plain nodes, unless the layout goes straight to the library's own
 * `setLayout`: then it is planned once. It stands as planned only where the Planner would give the plain nodes the
 * very same pieces, so that nothing after planning can tell the two apart.
 */

import { isInlinableList } from '../../layout/nodes.js';
import { type Embeddable, TO_PIECE } from '../../layout/pieces.js';
import { type Node, Planned, type TemplateLayout } from './nodes.js';

type Body = string | TemplateLayout;
type WithBody = (node: Node, body: never) => Node;

/** An element whose body varies goes through `text` or `list`, by what that body is expected to be. */
export type Literal = (values: unknown[], text: WithBody, list: WithBody) => Node | Node[];

type Plan = (view: unknown, values: unknown[]) => unknown;

/** A single-file view supplies `preplan`, so that a bundle which only renders strings has no need of it. */
export interface Planning {
  readonly view: unknown;
  readonly preplan: (build: (values: unknown[]) => unknown) => Plan;
}

/** Which of a literal's values are what. */
interface Roles {
  readonly texts: number[];
  readonly lists: number[];
  readonly key: number | undefined;
  plan?: Plan;
}

const known = new WeakMap<Literal, Roles>();

function rolesOf(literal: Literal, values: unknown[]): Roles {
  let roles = known.get(literal);
  if (!roles) {
    const texts: number[] = [];
    const lists: number[] = [];
    const noteIn = (indexes: number[]) => (node: Node, index: number) => {
      indexes.push(index);
      return node;
    };
    const { key } = literal([...values.keys()], noteIn(texts), noteIn(lists)) as { key?: number };
    roles = { texts, lists, key };
    known.set(literal, roles);
  }
  return roles;
}

const UNKEYED: Node = {};

/** The Planner makes a short list of plain elements a part of their parent's shape, and has to see them for that. */
export function forParent(list: TemplateLayout): TemplateLayout {
  if (!list.some((child) => child instanceof Planned)) return list;
  const outlines = list.map((child) => (child instanceof Planned && child.key == null ? UNKEYED : child));
  return isInlinableList(outlines)
    ? list.map((child) => (child instanceof Planned ? child.plain() : child))
    : list;
}

export const bodyOf = (list: TemplateLayout): Body =>
  list.every((child) => typeof child === 'string') ? list.join('') : forParent(list);

export function withBody(node: Node, body: Body): Node {
  if (typeof body === 'string') node.content = body;
  else node.childViews = body;
  return node;
}

const asText = (node: Node, content: unknown): Node => ({ ...node, content });
const asList = (node: Node, childViews: unknown): Node => ({ ...node, childViews });

/** Turns each list of children among the values into a body. Returns whether all are as the literal expects. */
function settleBodies({ texts, lists }: Roles, values: unknown[]): boolean {
  let isExpected = true;
  for (const index of texts) {
    values[index] = bodyOf(values[index] as TemplateLayout);
    isExpected &&= typeof values[index] === 'string';
  }
  for (const index of lists) {
    values[index] = bodyOf(values[index] as TemplateLayout);
    isExpected &&= typeof values[index] !== 'string' && !isInlinableList(values[index]);
  }
  return isExpected;
}

/** The literal with the values of one render. */
export function filled(literal: Literal, values: unknown[], planning?: Planning): Planned | Node | Node[] {
  const roles = rolesOf(literal, values);
  if (!settleBodies(roles, values) || !planning) return literal(values, withBody, withBody);
  roles.plan ??= planning.preplan((given) => literal(given, asText, asList));
  const layout = roles.plan(planning.view, values) as Embeddable | Node;
  if (!(TO_PIECE in layout)) return layout;
  const key = roles.key === undefined ? undefined : values[roles.key];
  return new Planned(layout as Embeddable, key, () => literal(values, withBody, withBody) as Node);
}
