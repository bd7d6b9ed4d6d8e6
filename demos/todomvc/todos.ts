export interface Todo {
  id: number;
  title: string;
  done: boolean;
}

export interface Filter {
  /** Its part of the URL, after `#/`. */
  name: string;
  label: string;
  whenEmpty: string;
  matches(todo: Todo): boolean;
}

export const filters: Filter[] = [
  { name: '', label: 'All', whenEmpty: 'Nothing to do yet.', matches: () => true },
  { name: 'active', label: 'Active', whenEmpty: 'Everything is done.', matches: (todo) => !todo.done },
  {
    name: 'completed',
    label: 'Completed',
    whenEmpty: 'Nothing is completed yet.',
    matches: (todo) => todo.done,
  },
];

export function filterFor(name = ''): Filter {
  return filters.find((filter) => filter.name === name) ?? filters[0];
}

export function nextId(todos: Todo[]): number {
  return todos.reduce((highest, todo) => Math.max(highest, todo.id), 0) + 1;
}
