/** The board's data. The functions that change it are for use in a recipe, on a draft. */

export const labels = ['Design', 'Feature', 'Research', 'Bug'] as const;

export interface Card {
  id: number;
  title: string;
  notes: string;
  label: (typeof labels)[number] | '';
}

export interface Column {
  title: string;
  cards: Card[];
}

export interface Board {
  columns: Column[];
  /** Counts up, so that a link to a deleted card does not open a new one. */
  nextId: number;
}

export interface Place {
  column: number;
  index: number;
}

export const isSamePlace = (a: Place, b: Place): boolean => a.column === b.column && a.index === b.index;

export function find(board: Board, id: number): { card: Card; place: Place } | undefined {
  for (const [column, { cards }] of board.columns.entries()) {
    const index = cards.findIndex((card) => card.id === id);
    if (index >= 0) return { card: cards[index], place: { column, index } };
  }
  return undefined;
}

export function addCard(board: Board, column: number, title: string): void {
  board.columns[column].cards.push({ id: board.nextId++, title, notes: '', label: '' });
}

export function removeCard(board: Board, id: number): void {
  const place = find(board, id)?.place;
  if (place) board.columns[place.column].cards.splice(place.index, 1);
}

/** `to` is where the card will be once it has moved. */
export function moveCard(board: Board, id: number, to: Place): void {
  const found = find(board, id);
  if (!found || isSamePlace(found.place, to)) return;
  removeCard(board, id);
  board.columns[to.column].cards.splice(to.index, 0, found.card);
}
