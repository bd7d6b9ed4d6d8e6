/** One run of a module in the development server. The code that the plugin adds to the module calls these methods. */

import { ClassInfo, type Constructor } from '../class-info.js';
import { defaultRegistry, isViewClass } from '../registry.js';
import { initialValue } from './fields.js';
import { countMade, descriptorsOf, HotClass, type Method, type Version } from './hot-class.js';
import { link } from './link.js';
import { explainReload, reload, say, showInOverlay } from './notices.js';
import { type Outcome, type Plan, planRun, type Unit } from './units.js';
import { coresOf, type Edit, rereadStatics, updateViews } from './update.js';

type Exports = Record<string, unknown>;

/** What the plugin's code knows of its module and of Vite. */
export interface Host {
  readonly file: string;
  readonly hasOverlay: boolean;
  /** Imports the module as it was first loaded, or as the latest edit has left it. */
  load(isLatest: boolean): Promise<Exports>;
  isInCycle(): boolean;
  /** Has Vite run the modules that import this one again. */
  passOn(reason: string): void;
}

/** What outlasts the runs of a module. */
interface History {
  readonly classes: Map<string, HotClass>;
  outcomes?: Map<string, Outcome>;
  exports?: Promise<Exports | undefined>;
  /** The edits of a run that has not reached its end. */
  pending: Edit[];
}

/** The start of the names of the methods that hold the initialisers of fields. */
const INITIALISER = 'field ';

/** How the engines report the use of an import whose module has yet to run. */
const TOO_EARLY = /before initiali[sz]ation|uninitialized|extends value undefined|heritage|superclass/;

const histories = new Map<string, History>();

function takeBack(history: History): void {
  for (const { hot, from } of history.pending.splice(0)) hot.use(from);
}

function rereadAll(): void {
  for (const { classes } of histories.values())
    for (const { facade } of classes.values()) rereadStatics(ClassInfo.of(facade));
}

export class Run {
  readonly #host: Host;
  readonly #units: readonly Unit[];
  readonly #history: History;
  /** The first run has none. */
  readonly #plan: Plan | undefined;
  readonly #values = new Map<number, unknown>();
  readonly #versions = new Map<number, { version: Version; hot: HotClass | undefined }>();
  readonly #madeBefore = countMade();

  constructor(host: Host, units: readonly Unit[], history: History) {
    this.#host = host;
    this.#units = units;
    this.#history = history;
    takeBack(history);
    this.#plan = history.outcomes && planRun(units, history.outcomes, (id) => history.classes.has(id));
    if (this.#plan?.obstacle) reload(host.file, this.#plan.obstacle);
  }

  /** Whether a unit is to be left out, in favour of what it gave before. */
  keeps(at: number): boolean {
    return !!this.#plan && (!!this.#plan.obstacle || !this.#plan.due.has(this.#units[at].id));
  }

  kept(at: number): unknown {
    return this.#history.outcomes?.get(this.#units[at].id)?.read();
  }

  note(at: number, value: unknown): unknown {
    this.#values.set(at, value);
    return value;
  }

  /** Called before a class's statics are initialised. Returns what its name is to stand for. */
  open(at: number, Written: Version['Written'], name: string): Constructor {
    const initialisers = new Map<string, Method>();
    const members = Written.prototype as Record<string, Method>;
    for (const field of Object.keys(this.#units[at].fields ?? {})) {
      initialisers.set(field, members[INITIALISER + field]);
      delete members[INITIALISER + field];
    }
    if (typeof Written.name === 'string') Object.defineProperty(Written, 'name', { value: name });
    return this.#define(at, { Written, initialisers, unit: this.#units[at] });
  }

  field(at: number, name: string, instance: object): unknown {
    const { hot, version } = this.#versions.get(at) as { version: Version; hot?: HotClass };
    return hot ? initialValue(instance, name, hot, version) : version.initialisers.get(name)?.call(instance);
  }

  /** Called once they have been. */
  close(at: number): unknown {
    const { hot, version } = this.#versions.get(at) as { version: Version; hot?: HotClass };
    version.statics = descriptorsOf(version.Written);
    const edit = this.#history.pending.find(({ to }) => to === version);
    edit?.hot.carryStatics(edit.from);
    return hot?.facade ?? version.Written;
  }

  /** Stands for a call of `createClass`. */
  create(
    at: number,
    createClass: (definition: object) => Version['Written'],
    definition: { name?: string; members?: object },
  ): unknown {
    const Written = createClass(definition);
    const state = Object.getOwnPropertyDescriptor(definition.members ?? {}, 'state');
    const initialisers = new Map<string, Method>(state && [['state', state.get ?? (() => state.value)]]);
    const unit = this.#units[at];
    const fields = state ? { state: unit } : ({} as Record<string, Unit>);
    const Class = this.#define(at, { Written, initialisers, unit: { ...unit, fields } });
    if (definition.name) defaultRegistry.add(definition.name, Class);
    return this.close(at);
  }

  end(): void {
    const [history, plan, { file }] = [this.#history, this.#plan, this.#host];
    if (plan?.obstacle) return;
    const before = history.outcomes;
    history.outcomes = new Map(this.#units.map((unit, at) => [unit.id, this.#outcomeOf(unit, at)]));
    history.exports ??= this.#host.load(false).catch(() => undefined);
    if (!plan) return;

    for (const [id, { read, unit }] of history.outcomes) {
      const isReplaced = unit.role === 'value' && plan.due.has(id) && before?.has(id) && !unit.fields;
      if (isReplaced && isViewClass(read()))
        say(`Replaced ${id} in ${file} with a new class, as its kind of class cannot be updated in place.`);
    }
    const obstacle =
      countMade() > this.#madeBefore
        ? 'the edited code makes a view as the module loads'
        : updateViews(history.pending.splice(0), plan.changed, rereadAll, (error) => {
            console.error(error);
            this.#show(error);
          });
    if (obstacle) reload(file, obstacle);
  }

  /** Vite calls this when it has run the module again: with its exports, or with nothing if that failed. */
  async settle(next: Exports | undefined): Promise<void> {
    const history = this.#history;
    if (!next) {
      takeBack(history);
      await this.#host.load(true).catch((error) => {
        if (this.#host.isInCycle() && TOO_EARLY.test(String(error)))
          reload(this.#host.file, 'it is in an import cycle, whose modules ran in another order');
        else this.#show(error);
      });
      return;
    }
    const before = (await history.exports) ?? {};
    history.exports = Promise.resolve(next);
    const stale = Object.keys(before).find((name) => !Object.is(before[name], next[name]));
    if (!stale) return;
    const reason = `its export "${stale}" has changed`;
    say(`Passing the edit of ${this.#host.file} on to the modules that import it, as ${reason}.`);
    this.#host.passOn(reason);
  }

  #show(error: unknown): void {
    if (this.#host.hasOverlay) showInOverlay(error, this.#host.file);
  }

  #outcomeOf(unit: Unit, at: number): Outcome {
    const before = this.#history.outcomes?.get(unit.id);
    if (before && this.keeps(at)) {
      // A variable lives on in the run whose code uses it.
      const hasMoved = unit.role === 'variable' && this.#isUsedByNewCode(unit);
      return { unit, read: (hasMoved && unit.read) || before.read };
    }
    const value = this.#values.get(at);
    return { unit, read: unit.read ?? (() => value) };
  }

  #isUsedByNewCode({ declares }: Unit): boolean {
    return this.#units.some(({ uses }, at) => !this.keeps(at) && uses.includes(declares[0]));
  }

  #define(at: number, version: Version): Constructor {
    const { classes, pending } = this.#history;
    const { id } = version.unit;
    let hot = classes.get(id);
    if (!link.coreOf || !isViewClass(version.Written)) hot = undefined;
    else if (hot) {
      pending.push({ hot, from: hot.version, to: version });
      hot.use(version);
    } else {
      hot = new HotClass(version);
      classes.set(id, hot);
    }
    this.#versions.set(at, { version, hot });
    return hot?.facade ?? version.Written;
  }
}

/** Returns what to call before each edit. An app that threw before it showed anything has to start again. */
export function watchStart(): (file: string) => void {
  let hasThrown = false;
  explainReload();
  for (const type of ['error', 'unhandledrejection'])
    globalThis.addEventListener(type, () => {
      hasThrown = true;
    });
  return (file) => {
    if (!hasThrown) return;
    const all = [...histories.values()].flatMap(({ classes }) => [...classes.values()]);
    if (!all.some((hot) => coresOf(hot).some(({ goal }) => goal === 'live')))
      reload(file, 'the app threw before it showed a view');
  };
}

export function beginRun(host: Host, units: readonly Unit[]): Run {
  if (histories.has(host.file) && !histories.get(host.file)?.outcomes)
    reload(host.file, 'it failed when it was first loaded');
  const history = histories.get(host.file) ?? { classes: new Map(), pending: [] };
  histories.set(host.file, history);
  return new Run(host, units, history);
}
