/** The life of a view, apart from any DOM: the browser and the server both go through here. */

import { warn } from '../events/warn.js';
import { sameRecord } from '../layout/compare.js';
import { isLit, isNode } from '../layout/nodes.js';
import type { ElementPiece, Props, ViewPiece } from '../layout/pieces.js';
import { Planner } from '../layout/plan.js';
import { Shape } from '../layout/shape.js';
import { Core, setParent } from './core.js';
import { announce } from './dispatch.js';
import { afterCommit } from './scheduler.js';
import { ClassInfo, type Constructor } from './view-type.js';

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
  core.wires = piece.wires;
  setParent(core, parent);
  return core;
}

export function construct(core: Core): void {
  const outer = waiting;
  waiting = core;
  core.isStaging = true;
  try {
    new core.type.Class(core.givenProps as never);
  } catch (error) {
    core.parent?.children?.delete(core);
    core.destroyed = true;
    throw error;
  } finally {
    waiting = outer;
    core.isStaging = false;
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
  const props: Props = { ...core.self.props };
  for (const name in previous) if (!(name in next)) delete props[name];
  for (const name in next) if (!Object.is(previous[name], next[name])) props[name] = next[name];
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
  const piece = planner.element(node, rootOf(core));
  // A host such as `{ className: { selected: false } }` sets nothing, and most rows of a list have just that.
  if (part === 'host') return piece.values.some((value) => value !== undefined) ? piece : undefined;
  core.lastViews = planner.views;
  return piece;
}

export function initialize(core: Core): void {
  if (core.isInitialized) return;
  core.isInitialized = true;
  core.isStaging = true;
  for (const helper of core.type.helpers) core.guard(() => helper(core.self as never));
  announce(core, 'before initialize');
  core.guard(core.self.onInitialize);
  announce(core, 'initialize');
  core.isStaging = false;
}

const isLayout = (value: unknown): boolean =>
  typeof value === 'string' ||
  typeof value === 'number' ||
  Array.isArray(value) ||
  isNode(value) ||
  isLit(value);

/** Runs the view's `render`. If it throws, nothing that it staged is kept. */
export function produce(core: Core): void {
  const { staged, host } = core;
  core.isStaging = core.isRendering = true;
  try {
    announce(core, 'before tohtml');
    const result = core.self.render();
    if (__DEV__ && core.staged === staged && isLayout(result))
      warn(core, 'returns a layout from render, and so shows nothing', 'Pass it to this.setLayout.');
    core.watch(result);
  } catch (error) {
    core.staged = staged;
    core.host = host;
    throw error;
  } finally {
    core.isStaging = core.isRendering = false;
  }
}

export function setup(core: Core): void {
  if (core.isSetUp || core.isDying) return;
  core.isSetUp = true;
  core.setTornDown(false);
  announce(core, 'before setup');
  core.children?.forEach(setup);
  // A listener may have torn it down again by now.
  if (core.isSetUp) core.guard(core.self.onSetup);
  if (core.isSetUp) announce(core, 'setup');
}

export function teardown(core: Core): void {
  if (!core.isSetUp) return;
  core.isSetUp = false;
  core.setTornDown(true);
  announce(core, 'before teardown');
  core.children?.forEach(teardown);
  if (!core.destroyed) core.guard(core.self.onTeardown);
  announce(core, 'teardown');
}

/** A child that belongs to another owner may yet be given a new parent by the render under way. */
function destroyLeftover(child: Core): void {
  if (child.author === child.parent) destroy(child);
  else afterCommit(() => child.parent?.isDying && destroy(child));
}

export function destroy(core: Core): void {
  if (core.isDying) return;
  core.isDying = true;
  teardown(core);
  announce(core, 'before destroy');
  if (core.isInitialized) core.guard(core.self.onDestroy);
  core.surface?.end();
  core.children?.forEach(destroyLeftover);
  announce(core, 'destroy');

  core.destroyed = true;
  core.parent?.children?.delete(core);
  core.parent?.added?.delete(core);
  core.subscriptions =
    core.wires =
    core.slots =
    core.givenHost =
    core.host =
    core.staged =
    core.lastViews =
      undefined;
}
