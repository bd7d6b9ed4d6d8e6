/** Which issues the list shows, and in what order. The URL is the only place where that is kept. */

import { type Issue, PRIORITIES } from './issue.js';

export const STATUSES = ['open', 'closed', 'all'] as const;
export const ORDERS = ['newest', 'priority', 'title'] as const;

export interface Filter {
  text: string;
  status: (typeof STATUSES)[number];
  order: (typeof ORDERS)[number];
}

const COMPARERS: Record<Filter['order'], (a: Issue, b: Issue) => number> = {
  newest: (a, b) => b.id - a.id,
  priority: (a, b) => PRIORITIES.indexOf(b.priority) - PRIORITIES.indexOf(a.priority),
  // The locale is named, so that the server and the browser agree.
  title: (a, b) => a.title.localeCompare(b.title, 'en'),
};

export const filterIn = (query: Record<string, string | undefined>): Filter => ({
  text: query.text ?? '',
  status: STATUSES.find((status) => status === query.status) ?? 'open',
  order: ORDERS.find((order) => order === query.order) ?? 'newest',
});

export function filtered(issues: Issue[], { text, status, order }: Filter): Issue[] {
  const words = text.toLowerCase().split(/\s+/);
  return issues
    .filter(({ isOpen }) => status === 'all' || isOpen === (status === 'open'))
    .filter(({ title, labels }) => words.every((word) => `${title} ${labels}`.toLowerCase().includes(word)))
    .sort(COMPARERS[order]);
}
