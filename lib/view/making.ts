/** Makes a view from its node, and has it produce its layout. The browser and the server both go through here. */

import { warn } from '../diagnostics/warn.js';
import { sameRecord } from '../layout/compare.js';
import { isLit, isNode } from '../layout/nodes.js';
import { type ElementPiece, PREPLANNED, type Props, type ViewPiece } from '../layout/pieces.js';
import { Planner, type Preplanned } from '../layout/plan.js';
import { Shape } from '../layout/shape.js';
import { ClassInfo, type Constructor } from './class-info.js';
import { Core, setParent } from './core.js';
import { announce } from './dispatch.js';
import { abandon } from './phases.js';

/** The core made for the view under construction, so that its class fields can use `owner` and `parent`. */
let waiting: Core | undefined;

export function claimCore(Class: Constructor): Core {
  const core = waiting?.type.Class === Class ? waiting : new Core(ClassInfo.of(Class));
  if (core === waiting) waiting = undefined;
  return core;
}

/** A core for a `view` node. Its view is made by `construct`, once the core has a surface. */
export function coreFor(piece: ViewPiece, parent: Core | undefined): Core {
  const core = new Core(piece.type as ClassInfo);
  core.author = piece.author;
  core.names = piece.names;
  core.root = piece.root;
  core.givenProps = piece.props;
  core.givenHost = piece.host;
  core.slots = piece.slots;
  core.listeners = piece.listeners;
  setParent(core, parent);
  return core;
}

export function construct(core: Core): void {
  const outer = waiting;
  waiting = core;
  core.activity = 'staging';
  try {
    new core.type.Class(core.givenProps as never);
  } catch (error) {
    abandon(core);
    throw error;
  } finally {
    waiting = outer;
    core.activity = 'idle';
  }
}

/** Where `patch` says `undefined`, the default applies. */
export function patchProps({ type }: Core, props: object | undefined, patch: Props): Props {
  const patched: Props = { ...props, ...patch };
  for (const name in type.defaults) if (patched[name] === undefined) patched[name] = type.defaults[name];
  return patched;
}

/** Takes an owner's new props. One set by `setProps` stands until the owner gives a different value. */
export function receiveProps(core: Core, next: Props): boolean {
  const previous = core.givenProps as Props;
  if (sameRecord(previous, next)) return false;
  let props = next;
  if (core.self.props !== previous) {
    props = { ...core.self.props };
    for (const name in previous) if (!(name in next)) delete props[name];
    for (const name in next) if (!Object.is(previous[name], next[name])) props[name] = next[name];
  }
  core.givenProps = next;
  core.self.props = core.type.defaults ? patchProps(core, props, {}) : props;
  return true;
}

export function rootOf(core: Core): Shape {
  core.root ??= Shape.of(core.type.tagName, core);
  return core.root;
}

export function planOwn(core: Core, part: 'staged' | 'host', node: Props): ElementPiece | undefined {
  const planner = new Planner(core, core.names, core.lastViews);
  const given = (part === 'host' ? node : node.childViews) as Partial<Preplanned> | undefined;
  const piece = given?.[PREPLANNED]?.(planner, rootOf(core)) ?? planner.element(node, rootOf(core));
  // A host such as `{ className: { selected: false } }` sets nothing, and most rows of a list have just that.
  if (part === 'host') return piece.values.some((value) => value !== undefined) ? piece : undefined;
  core.lastViews = planner.views;
  return piece;
}

const isLayout = (value: unknown): boolean =>
  typeof value === 'string' ||
  typeof value === 'number' ||
  Array.isArray(value) ||
  isNode(value) ||
  isLit(value);

/** Runs the view's `render`. If it throws, nothing that it staged is kept. */
export function produce(core: Core): void {
  const { staged, host, activity } = core;
  core.activity = 'rendering';
  try {
    announce(core, 'before tohtml');
    // This render shows whatever those listeners have changed.
    core.surface?.validate();
    const result = core.self.render();
    if (__DEV__ && core.staged === staged && isLayout(result))
      warn(core, 'returns a layout from render, and so shows nothing', 'Pass it to this.setLayout.');
    core.watch(result);
  } catch (error) {
    core.staged = staged;
    core.host = host;
    throw error;
  } finally {
    core.activity = activity;
  }
}
