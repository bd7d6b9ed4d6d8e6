/** Brings the live views up to date with the classes that one run of a module has changed. */

import type { ClassInfo, Constructor } from '../class-info.js';
import type { Core } from '../core.js';
import { flush } from '../scheduler.js';
import type { DomSurface } from '../surface.js';
import type { View } from '../view.js';
import { differs, updateFields } from './fields.js';
import { bequeath, forgetEstates } from './heirs.js';
import type { HotClass, Version } from './hot-class.js';
import { link } from './link.js';
import { say } from './notices.js';

export interface Edit {
  readonly hot: HotClass;
  readonly from: Version;
  readonly to: Version;
}

type Props = Record<string, unknown>;

/** Views whose render after an edit has failed, or left a child out. Each edit tries them again. */
const unfinished = new Set<Core>();

const NEW_TAG = 'its tagName has changed';

export const coresOf = (hot: HotClass): Core[] =>
  hot.instances.flatMap((view) => link.coreOf?.(view) ?? []).filter((core) => !core.isDying);

/** Why an instance of the old version cannot run the new one. */
function hazardOf({ from, to }: Edit, changed: Set<string>): string | undefined {
  if (Object.getPrototypeOf(from.Written) !== Object.getPrototypeOf(to.Written))
    return 'its base class has changed';
  if (from.unit.hasPrivate || to.unit.hasPrivate)
    return 'it has private members, which new code cannot reach';
  const member = ['constructor', 'onInitialize', 'helpers'].find((name) =>
    hasChanged(from, to, name, changed),
  );
  return member && `its ${member} ${member === 'helpers' ? 'have' : 'has'} changed`;
}

function hasChanged(from: Version, to: Version, member: string, changed: Set<string>): boolean {
  const [before, now] = [from, to].map(({ unit: { once = {} } }) =>
    Object.hasOwn(once, member) ? once[member] : undefined,
  );
  return differs(before, now, changed);
}

/** Layouts compare a class's info by identity, so the same object takes the new statics. */
export function rereadStatics(info: ClassInfo): void {
  const fresh = new (info.constructor as new (Class: Constructor) => ClassInfo)(info.Class);
  Object.assign(info, fresh, { roleOf: fresh.roleOf.bind(fresh) });
}

function updateDefaults(core: Core, before: Props = {}): void {
  const now = core.type.defaults ?? {};
  const props: Props = { ...core.self.props };
  const unset = Object.keys({ ...before, ...now }).filter(
    (name) => core.givenProps?.[name] === undefined && Object.is(props[name], before[name]),
  );
  for (const name of unset) {
    if (name in now) props[name] = now[name];
    else delete props[name];
  }
  if (unset.length) core.self.props = props;
}

/** An error from an edit goes to no boundary, which would replace the views and lose their state. */
function divertingErrors(core: Core, onError: (error: unknown) => void, work: () => void): void {
  const prototype: Core = Object.getPrototypeOf(core);
  const { contain, escalate } = prototype;
  prototype.contain = prototype.escalate = onError;
  try {
    work();
  } finally {
    prototype.contain = contain;
    prototype.escalate = escalate;
  }
}

/** The views that must render for `core` to get a new node: from its parent up to the one that wrote the node. */
function holdersOf(core: Core): Core[] {
  const holders: Core[] = [];
  for (let above = core.parent; above; above = above.parent) {
    holders.push(above);
    if (above === core.author) break;
  }
  return holders;
}

/**
 * Only a view that a layout made can be made again: whoever made another one holds it. A node's tag is settled as it
 * is planned, so for a new one its author has to render.
 */
const isRemakable = (core: Core, hazard: string): boolean =>
  !!(core.surface as DomSurface | undefined)?.piece &&
  (hazard !== NEW_TAG || holdersOf(core).includes(core.author as Core));

function isInside(core: Core, others: ReadonlyMap<Core, unknown>): boolean {
  for (let above = core.parent; above; above = above.parent) if (others.has(above)) return true;
  return false;
}

/** Returns why the page has to be reloaded instead, if it has. */
export function updateViews(
  edits: readonly Edit[],
  changed: Set<string>,
  rereadAll: () => void,
  onError: (error: unknown) => void,
): string | undefined {
  const affected = new Map(
    edits.flatMap(({ hot }) => coresOf(hot)).map((core) => [core, core.type.defaults]),
  );
  const doomed = new Map<Core, string>();
  const restarted = new Set<Core>();
  for (const edit of edits) {
    const hazard = hazardOf(edit, changed);
    const restarts = ['onSetup', 'onTeardown'].some((name) => hasChanged(edit.from, edit.to, name, changed));
    for (const core of coresOf(edit.hot)) {
      const { tagName } = core.type;
      const hasNewTag = core.root?.tag === tagName && (core.type.Class.tagName ?? 'div') !== tagName;
      if (hazard || hasNewTag) doomed.set(core, hazard ?? doomed.get(core) ?? NEW_TAG);
      else if (restarts && core.phase === 'live') restarted.add(core);
    }
  }
  const outermost = [...doomed].filter(([core]) => !isInside(core, doomed));
  const held = outermost.find(([core, hazard]) => !isRemakable(core, hazard));
  if (held) return `${held[0].name} has to be made again, as ${held[1]}, and no view's layout made it`;

  const due = new Set([...unfinished, ...[...affected.keys()].flatMap((core) => [core, ...holdersOf(core)])]);
  const [any] = due;
  unfinished.clear();
  if (!any) {
    rereadAll();
    return undefined;
  }
  for (const notice of new Set(outermost.map(([{ name }, hazard]) => `Remade each ${name}, as ${hazard}.`)))
    say(notice);

  let hasFailed = false;
  function fail(error: unknown): void {
    hasFailed = true;
    onError(error);
  }
  divertingErrors(any, fail, () => {
    // What the old code began, the old code ends.
    for (const { hot, from } of edits) hot.use(from);
    for (const [core, hazard] of outermost) if (hazard === NEW_TAG) bequeath(core);
    for (const [core] of outermost) (core.self as View).destroy();
    for (const core of restarted) if (!core.isDying) core.guard(core.self.onTeardown);
    for (const { hot, to } of edits) hot.use(to);

    for (const type of new Set([...affected.keys()].map((core) => core.type))) rereadStatics(type);
    rereadAll();
    for (const [core, defaults] of affected) if (!core.isDying) updateDefaults(core, defaults);
    for (const { hot, from } of edits)
      for (const core of coresOf(hot)) core.guard(() => updateFields(core.self, hot, from, changed));
    for (const core of due) {
      core.lastViews = undefined;
      core.surface?.invalidate();
    }
    flush();
    for (const core of restarted) if (core.phase === 'live') core.guard(core.self.onSetup);
  });
  forgetEstates();
  if (hasFailed) for (const core of due) if (!core.isDying) unfinished.add(core);
  return undefined;
}
