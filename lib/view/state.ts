import { current, Immer, isDraft, type PatchListener } from 'immer';
import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { warnOfLostKeys, watchInstances } from './state-warnings.js';

/** Our own instance, so that immer's global settings stay the app's. It freezes nothing. */
const immer = new Immer({ autoFreeze: false });

/** The drafts being edited, by whose they are. */
const drafts = new Map<Author, unknown>();

/** Returns the state that `recipe` makes of `state`: the same object, if it changed nothing. */
export function applyRecipe(
  author: Author,
  state: unknown,
  recipe: (draft: never) => unknown,
  onPatches?: PatchListener,
): unknown {
  const edit = (draft: unknown): unknown => {
    const result = recipe(draft as never);
    if (result instanceof Promise) {
      // What is left of the recipe will fail on a revoked draft. This error has already said why.
      result.catch(() => {});
      throw fault(author, 'gave update an async recipe', __DEV__ && 'Await first, and then call update.');
    }
    // `(state) => state.count++` offers no new state, and nor does `(state) => state.list.splice(0)`.
    const isState =
      Object(result) === result && !isDraft(result) && Array.isArray(result) === Array.isArray(state);
    if (__DEV__) warnOfLostKeys(author, state, isState ? result : undefined);
    return isState ? result : undefined;
  };

  // An update from inside a recipe joins it, since the outer result would overwrite a separate one.
  if (drafts.has(author)) {
    edit(drafts.get(author));
    return state;
  }
  const check = __DEV__ && watchInstances(author, state);
  try {
    return immer.produce(
      state,
      (draft) => {
        drafts.set(author, draft);
        return edit(draft) as undefined;
      },
      onPatches,
    );
  } catch (error) {
    throw translate(error, author);
  } finally {
    drafts.delete(author);
    if (__DEV__ && check) check();
  }
}

/** In production immer's errors are bare numbers. */
function translate(error: unknown, author: Author): unknown {
  const says = (pattern: string) => new RegExp(`\\[Immer].*(${pattern}\\.)`).test(String(error));
  if (says('MapSet|nr: 0')) {
    const missing = fault(author, 'has a Map or Set in its state: call enableMapSet() from immer');
    if (__DEV__)
      missing.cause = "If your immer is another copy than Viewright's, import it from 'viewright'.";
    return missing;
  }
  if (says('returned a new|nr: 4')) return fault(author, 'has a recipe that both changes and returns state');
  return error;
}

/** A draft dies with its recipe, so an event carries a snapshot in its place, however deep it lies. */
export function withoutDrafts(args: unknown[]): unknown[] {
  if (!drafts.size && !hasDraft(args)) return args;
  return args.map((arg) => (holdsDraft(arg, new Set()) ? snapshot(arg) : arg));
}

function hasDraft(args: unknown[]): boolean {
  for (let index = 0; index < args.length; index++)
    if (typeof args[index] === 'object' && isDraft(args[index])) return true;
  return false;
}

function holdsDraft(value: unknown, seen: Set<unknown>): boolean {
  if (isDraft(value)) return true;
  if (!(Array.isArray(value) || value?.constructor === Object) || seen.has(value)) return false;
  seen.add(value);
  return Object.values(value as object).some((part) => holdsDraft(part, seen));
}

function snapshot(value: unknown): unknown {
  const box = immer.createDraft<{ value?: unknown }>({});
  box.value = value;
  return current(box).value;
}
