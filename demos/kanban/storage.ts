import { Saved } from '../shared/storage.js';
import { type Board, type Card, type Column, labels } from './board.js';

export const saved = new Saved({ key: 'viewright-kanban', version: 1, field: 'board', isValid: isBoard });

function isBoard(value: unknown): value is Board {
  const { columns, nextId = Number.NaN } = (value ?? {}) as Partial<Board>;
  if (!Array.isArray(columns) || !columns.length || !columns.every(isColumn)) return false;
  const ids = columns.flatMap(({ cards }) => cards.map(({ id }) => id));
  return Number.isSafeInteger(nextId) && ids.every((id) => id < nextId) && new Set(ids).size === ids.length;
}

function isColumn(value: Partial<Column> | null): boolean {
  return typeof value?.title === 'string' && Array.isArray(value.cards) && value.cards.every(isCard);
}

function isCard(value: Partial<Card> | null): boolean {
  return (
    Number.isSafeInteger(value?.id) &&
    typeof value?.title === 'string' &&
    typeof value.notes === 'string' &&
    ['', ...labels].some((label) => label === value.label)
  );
}
