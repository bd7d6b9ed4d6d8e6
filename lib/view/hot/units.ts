/**
 * After an edit the browser runs the whole module again. The plugin has cut it into _units_: each import, declaration
 * and other statement at its top level. A unit runs again only if its text has changed, or something that it
 * mentions has. The others keep what they made last time, so a Store stays the same Store and an app is mounted once.
 */

import { isViewClass } from '../registry.js';

/** A piece of source: a digest of its text, and the module's top-level names that it mentions. */
export interface Text {
  readonly hash: string;
  readonly uses: readonly string[];
}

/** The plugin writes these, in `tooling/hot/units.ts`. */
export interface Unit extends Text {
  /** The same from one run to the next. */
  readonly id: string;
  readonly declares: readonly string[];
  /** A `variable` is assigned to somewhere. An `effect` declares nothing. */
  readonly role: 'import' | 'value' | 'variable' | 'effect';
  /** It starts something, which a second run would not stop. */
  readonly starts?: boolean;
  readonly isExported?: boolean;
  readonly read?: () => unknown;
  /** Of a class: the fields that have an initialiser, and the members that run once for each instance. */
  readonly fields?: Readonly<Record<string, Text & { isFunction?: boolean }>>;
  readonly once?: Readonly<Record<string, Text>>;
  readonly hasPrivate?: boolean;
}

export interface Outcome {
  readonly unit: Unit;
  read: () => unknown;
}

export interface Plan {
  /** The ids of the units that run. */
  readonly due: Set<string>;
  /** The names that will have another value. */
  readonly changed: Set<string>;
  /** Why only a reload will do. */
  readonly obstacle: string | undefined;
}

/** What an import gives while its module, in a cycle, has yet to run. */
const UNREADY = Symbol();

function attempt(read: (() => unknown) | undefined): unknown {
  try {
    return read?.();
  } catch {
    return UNREADY;
  }
}

function isSameImport(unit: Unit, before: Outcome): boolean {
  const [old, now] = [before.read, unit.read].map(attempt);
  // A view class will be the same object once its module has run.
  return now === UNREADY ? isViewClass(old) : Object.is(old, now);
}

export function planRun(
  units: readonly Unit[],
  last: ReadonlyMap<string, Outcome>,
  isHotView: (id: string) => boolean,
): Plan {
  const declaring = new Map(units.flatMap((unit) => unit.declares.map((name) => [name, unit] as const)));
  const users = new Map<string, Unit[]>([...declaring.keys()].map((name) => [name, []]));
  for (const unit of units) for (const name of unit.uses) users.get(name)?.push(unit);

  const changed = new Set<string>();
  const edited = new Set(
    units.filter((unit) => {
      const before = last.get(unit.id);
      if (before?.unit.hash !== unit.hash || before.unit.role !== unit.role) return true;
      return unit.role === 'import' ? !isSameImport(unit, before) : `${before.unit.uses}` !== `${unit.uses}`;
    }),
  );
  const shared = new Set<string>();
  for (const unit of edited) {
    // A view class is updated in place, so to those that mention it nothing has changed.
    const renewed = isHotView(unit.id) && unit.fields ? [] : unit.declares;
    for (const name of renewed) changed.add(name);
    // Each run has its own copy of a variable, so all the code that uses one has to come from the same run.
    const variables = unit.uses.filter(
      (name) => declaring.get(name)?.role === 'variable' && !shared.has(name),
    );
    for (const name of variables) shared.add(name);
    for (const name of [...renewed, ...variables]) for (const user of users.get(name) ?? []) edited.add(user);
  }

  const ids = new Set(units.map(({ id }) => id));
  const repeated = [...edited].find((unit) => unit.starts && last.has(unit.id));
  const lost = [...last.values()].find(({ unit }) => unit.role === 'effect' && !ids.has(unit.id));
  const exported = [...shared].find((name) => declaring.get(name)?.isExported);
  let obstacle: string | undefined;
  if (lost) obstacle = 'a statement at its top level has changed, and what the old one did cannot be undone';
  else if (repeated) {
    const subject = repeated.declares.length ? `"${repeated.declares[0]}"` : 'a statement at its top level';
    const cause = repeated.uses.find((name) => changed.has(name) || shared.has(name));
    obstacle = `${subject} would have to run a second time${cause ? `, as it uses "${cause}"` : ''}`;
  } else if (exported) obstacle = `it exports the variable "${exported}", which the edited code uses`;
  return { due: new Set([...edited].map(({ id }) => id)), changed, obstacle };
}
