export interface Todo {
  id: number;
  title: string;
  done: boolean;
}

export interface Filter {
  hash: string;
  label: string;
  whenEmpty: string;
  matches(todo: Todo): boolean;
}

export const filters: Filter[] = [
  { hash: '#/', label: 'All', whenEmpty: 'Nothing to do yet.', matches: () => true },
  { hash: '#/active', label: 'Active', whenEmpty: 'Everything is done.', matches: (todo) => !todo.done },
  {
    hash: '#/completed',
    label: 'Completed',
    whenEmpty: 'Nothing is completed yet.',
    matches: (todo) => todo.done,
  },
];

export function filterFor(hash: string): Filter {
  return filters.find((filter) => filter.hash === hash) ?? filters[0];
}

export function nextId(todos: Todo[]): number {
  return todos.reduce((highest, todo) => Math.max(highest, todo.id), 0) + 1;
}
