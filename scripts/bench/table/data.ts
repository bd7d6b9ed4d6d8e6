/** The data and the buttons that every app shares. */
export interface Item {
  id: number;
  label: string;
}

export const BUTTONS = ['create', 'createMany', 'createHuge', 'append', 'mark', 'swap', 'clear'] as const;
export type ButtonId = (typeof BUTTONS)[number];

export const SWAPPED = [1, 998] as const;
export const MARK = ' !!!';

const QUALITIES = ['brisk', 'hollow', 'gentle', 'crooked', 'polished', 'tiny', 'weathered', 'bold', 'quiet'];
const COLOURS = ['amber', 'teal', 'crimson', 'olive', 'grey', 'indigo', 'ivory'];
const THINGS = [
  'kettle',
  'lantern',
  'bicycle',
  'harbour',
  'violin',
  'ladder',
  'map',
  'orchard',
  'drum',
  'kite',
];

/** Every source gives the same items in the same order, and never repeats an id. */
export function createSource(): (count: number) => Item[] {
  let id = 1;
  let seed = 1;
  function pick(words: string[]): string {
    seed = (seed * 16807) % 2147483647;
    return words[seed % words.length];
  }
  return (count) =>
    Array.from({ length: count }, () => ({
      id: id++,
      label: `${pick(QUALITIES)} ${pick(COLOURS)} ${pick(THINGS)}`,
    }));
}

export const nextItems = createSource();

export function swapped<T>(items: readonly T[]): T[] {
  const [first, second] = SWAPPED;
  return items.with(first, items[second]).with(second, items[first]);
}
