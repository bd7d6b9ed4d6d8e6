import { createContext } from 'viewright';
import type { Api } from './api.js';

export interface Services {
  api: Api;
  /** Says in a toast that something has been done. */
  announce(text: string): void;
  /** Says in a toast what could not be done, and why. */
  complain(text: string, cause: unknown): void;
}

/** The App provides these, so on the server each request has its own. */
export const services = createContext<Services>();
