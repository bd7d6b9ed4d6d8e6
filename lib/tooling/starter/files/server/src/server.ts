import { renderToResponse } from 'viewright/server';
import { App } from './app.js';

/** Answers every request that no file does. `shell` is index.html, before and after its `<!--app-->`. */
export default function render({ url, signal }: Request, shell: [string, string]): Promise<Response> {
  return renderToResponse({ view: App }, { url, signal, shell, hydratable: true });
}
