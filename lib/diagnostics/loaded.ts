/** Lets the Vite plugin learn that its own process renders with this copy of the library, and so must not load another. */

let hasServer = false;

export function noteServerLoaded(): void {
  hasServer = true;
}

export const isServerLoaded = (): boolean => hasServer;
