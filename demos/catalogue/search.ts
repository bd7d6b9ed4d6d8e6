/** What the server and the browser both know about a search. The URL is the only place where it is kept. */

export const CATEGORIES = ['Herbs', 'Vegetables', 'Fruit', 'Flowers'] as const;
export type Category = (typeof CATEGORIES)[number];

export interface Seed {
  name: string;
  botanicalName: string;
  category: Category;
  note: string;
  pence: number;
}

export interface Search {
  query: string;
  /** Empty for all of them. */
  category: Category | '';
}

/** The server asks its store, and the browser asks the server. */
export type FindSeeds = (search: Search, signal: AbortSignal) => Promise<Seed[]>;

export function searchIn(parameters: URLSearchParams): Search {
  return {
    query: parameters.get('query') ?? '',
    category: CATEGORIES.find((category) => category === parameters.get('category')) ?? '',
  };
}

export function queryStringOf(search: Search): string {
  const parameters = String(new URLSearchParams(Object.entries(search).filter(([, value]) => value)));
  return parameters && `?${parameters}`;
}
