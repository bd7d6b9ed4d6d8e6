/** What hot reload tells the developer. */

const REASON_KEY = 'viewright:reload';
const OVERLAY = 'vite-error-overlay';

export const say = (text: string): void => console.warn(`[viewright] ${text}`);

/** A sandboxed frame and a worker have no storage. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(sessionStorage);
  } catch {}
}

export function reload(file: string, reason: string): void {
  say(`Reloading the page for ${file}: ${reason}.`);
  // The reload clears the console.
  withStorage((storage) => storage.setItem(REASON_KEY, `Reloaded the page for ${file}: ${reason}.`));
  globalThis.location.reload?.();
}

export function explainReload(): void {
  withStorage((storage) => {
    const reason = storage.getItem(REASON_KEY);
    storage.removeItem(REASON_KEY);
    if (reason) say(reason);
  });
}

/** Vite takes the overlay away at the next edit. One that it has put up itself says more than this would. */
export function showInOverlay(error: unknown, file: string): void {
  const Overlay = globalThis.customElements?.get(OVERLAY);
  if (!Overlay || document.querySelector(OVERLAY)) return;
  const { message = String(error), stack = '' } = Object(error) as Partial<Error>;
  document.body.append(new Overlay({ message, stack, id: file, plugin: 'viewright' }));
}
