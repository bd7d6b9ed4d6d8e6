import type { Author } from '../diagnostics/author.js';
import { isInlinable } from '../layout/nodes.js';
import { Hole, Outline } from '../layout/outline.js';
import {
  type ElementPiece,
  type Embeddable,
  type Piece,
  PREPLANNED,
  type Props,
  TO_PIECE,
} from '../layout/pieces.js';
import type { Planner, Preplanned } from '../layout/plan.js';
import { Shape } from '../layout/shape.js';
import { View } from './view.js';

type Method = 'setLayout' | 'setHost';

/**
 * Making an outline costs about as much as planning a literal this many times, and most of a page's literals are
 * not used that often. Development makes it at once.
 */
const PLAIN_USES = __DEV__ ? 0 : 4;

/** One literal in a program. */
class Literal {
  readonly build: (values: unknown[]) => unknown;
  readonly isHost: boolean;
  /** With a hole for each value that varies. */
  readonly written: Props;
  /** It has a key that is looked for before any planning. */
  readonly isReadEarly: boolean;
  /** Its outlines as a view's content or host, by the view's tag, and as an element by itself. Null for none. */
  readonly #inViews = new WeakMap<Shape, Outline | null>();
  #alone: Outline | null | undefined;

  constructor(build: (values: unknown[]) => unknown, count: number, isHost: boolean) {
    this.build = build;
    this.isHost = isHost;
    this.written = build(Array.from({ length: count }, (_, index) => new Hole(index))) as Props;
    const early = isHost ? /^(view|tagName|content|childViews|0)$/ : /^slot$/;
    this.isReadEarly = Object.keys(this.written).some((key) => early.test(key));
  }

  inView(planner: Planner, root: Shape): Outline | null {
    let outline = this.#inViews.get(root);
    if (outline === undefined) {
      outline = attempt(
        () => new Outline(this.isHost ? this.written : { childViews: this.written }, root, planner),
      );
      this.#inViews.set(root, outline);
    }
    return outline;
  }

  alone(planner: Planner): Outline | null {
    const { written } = this;
    if (this.#alone === undefined) {
      this.#alone = Array.isArray(written)
        ? null
        : attempt(
            () => new Outline(written, Shape.of(written.tagName ?? 'div', planner.trail.author), planner),
          );
    }
    return this.#alone;
  }
}

/** A fault in the constant parts is the Planner's to report, in its own turn. */
function attempt(make: () => Outline): Outline | null {
  try {
    return make();
  } catch {
    return null;
  }
}

/** A literal with its values for one render. Only the library's own `setLayout` and `setHost` ever get one. */
class Filled implements Embeddable, Preplanned {
  /** As for the Planner's. */
  static readonly specimens: unknown = new Filled(undefined as never, []);

  readonly #literal: Literal;
  readonly #values: unknown[];

  constructor(literal: Literal, values: unknown[]) {
    this.#literal = literal;
    this.#values = values;
  }

  [TO_PIECE](_author: Author, planner: Planner): Piece {
    const literal = this.#literal;
    return literal.alone(planner)?.fill(this.#values, planner) ?? planner.child(literal.build(this.#values));
  }

  [PREPLANNED](planner: Planner, root: Shape): ElementPiece | undefined {
    const literal = this.#literal;
    const piece = literal.inView(planner, root)?.fill(this.#values, planner);
    // A keyed node is a piece by itself, which the Planner will come and ask for.
    if (piece || (!literal.isHost && !Array.isArray(literal.written) && !isInlinable(literal.written)))
      return piece;
    const plain = literal.build(this.#values) as Props;
    return planner.element(literal.isHost ? plain : { childViews: plain }, root);
  }
}

/** A function that was put in its place before this module loaded has a `prototype`, which no method does. */
const original = (method: object): object => ('prototype' in method ? {} : method);

const setLayout = /* @__PURE__ */ original(View.prototype.setLayout);
const setHost = /* @__PURE__ */ original(View.prototype.setHost);

/**
 * `build` returns a layout literal, in which each value that varies is an item of its argument. The result stands
 * for that literal, with the values of one render, in what `view` gives to `method`. If that method is not the
 * library's own, or `view` is false, it is the plain literal.
 */
export function preplan(
  build: (values: unknown[]) => unknown,
  method: Method = 'setLayout',
): (view: unknown, values: unknown[]) => unknown {
  const isHost = method === 'setHost';
  let literal: Literal | undefined;
  let uses = 0;
  return (view, values) => {
    if (!literal && uses++ < PLAIN_USES) return build(values);
    const isOurs = isHost ? (view as View)?.setHost === setHost : (view as View)?.setLayout === setLayout;
    literal ??= new Literal(build, values.length, isHost);
    return isOurs && !literal.isReadEarly ? new Filled(literal, values) : build(values);
  };
}
