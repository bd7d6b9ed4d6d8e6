import { createContext, type Store } from 'viewright';
import type { Board } from './board.js';

/** What the app hands down to every view in it. */
export const workspace = createContext<{
  store: Store<Board>;
  /** Tells screen readers what has happened. */
  announce(message: string): void;
}>();
