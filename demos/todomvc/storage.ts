import { Saved } from '../shared/storage.js';
import type { Todo } from './todos.js';

export const saved = new Saved({ key: 'viewright-todos', version: 1, field: 'todos', isValid: isTodoList });

export function load() {
  const { value: todos = [], problem } = saved.load();
  return { todos, problem };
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
