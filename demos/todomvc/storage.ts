import type { Todo } from './todos.js';

export const STORAGE_KEY = 'viewright-todos';
const VERSION = 1;

/** `unreadable`: something is stored that is not our list. `unavailable`: the browser refuses storage. */
export type StorageProblem = 'unreadable' | 'unavailable';

export function load(): { todos: Todo[]; problem?: StorageProblem } {
  let text: string | null;
  try {
    text = localStorage.getItem(STORAGE_KEY);
  } catch {
    return { todos: [], problem: 'unavailable' };
  }
  const todos = text === null ? [] : parse(text);
  return todos ? { todos } : { todos: [], problem: 'unreadable' };
}

/** Never replaces what it cannot read: that may be a newer version's data, or worth repairing. */
export function save(todos: Todo[]): StorageProblem | undefined {
  return load().problem ?? overwrite(todos);
}

export function overwrite(todos: Todo[]): StorageProblem | undefined {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, todos }));
    return undefined;
  } catch {
    return 'unavailable';
  }
}

function parse(text: string): Todo[] | undefined {
  try {
    const { version, todos } = JSON.parse(text);
    return version === VERSION && isTodoList(todos) ? todos : undefined;
  } catch {
    return undefined;
  }
}

function isTodoList(value: unknown): value is Todo[] {
  return (
    Array.isArray(value) && value.every(isTodo) && new Set(value.map((todo) => todo.id)).size === value.length
  );
}

function isTodo(value: Partial<Todo> | null): value is Todo {
  return (
    Number.isSafeInteger(value?.id) && typeof value?.title === 'string' && typeof value.done === 'boolean'
  );
}
