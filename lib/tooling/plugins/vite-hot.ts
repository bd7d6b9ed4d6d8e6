/** Which modules get hot reload. */

import { dirname, relative, sep } from 'node:path';
import { isOwnModule, languageOf, type OptimisingContext } from '../optimiser/bundlers.js';
import type { Optimised } from '../optimiser/optimise.js';
import type { Language } from '../optimiser/syntax.js';

const MAY_DEFINE_VIEW = /\b(extends|createClass)\b/;
const HANDLES_EDITS = /\bimport\.meta\.hot[?!]?\.accept\b/;

export interface HotSettings {
  root: string;
  hasOverlay: boolean;
}

/** `made` is the module so far: a template that has been compiled, or nothing. */
export async function addHotReload(
  context: OptimisingContext,
  { root }: HotSettings,
  text: string,
  path: string,
  made?: Optimised,
): Promise<Optimised | undefined> {
  const code = made?.code ?? text;
  if (!(made || isOwnModule(path)) || !MAY_DEFINE_VIEW.test(code)) return made;
  if (HANDLES_EDITS.test(code)) return made;
  const runtime = (await context.resolve('viewright/hot', `${root}/index.html`)) as { id: string } | null;
  // A linked copy of the library is outside node_modules.
  if (!runtime || path.startsWith(`${dirname(runtime.id)}/`)) return made;
  const { instrument } = await import('../hot/instrument.js');
  const file = relative(root, path).replaceAll(sep, '/');
  const language = (made ? 'js' : languageOf(path)) as Language;
  return inTurn(made, instrument(code, path, language, file));
}

/** Either step may have left the module alone. */
export async function inTurn(first?: Optimised, second?: Optimised): Promise<Optimised | undefined> {
  if (!first || !second) return first ?? second;
  const { joined } = await import('../hot/instrument.js');
  return { ...first, ...joined(first, second) };
}
