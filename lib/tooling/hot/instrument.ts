/** Adds hot reload to one module. Its parser is large, so the plugin loads this on demand. */

import remapping from '@jridgewell/remapping';
import MagicString from 'magic-string';
import type { SourceMap } from '../../compiler/emit/code-writer.js';
import type { Optimised } from '../optimiser/optimise.js';
import { endOf, type Language, parseModule } from '../optimiser/syntax.js';
import { RUN } from './classes.js';
import { Units } from './units.js';

export interface Settings {
  /** How messages name the module. */
  file: string;
  hasOverlay: boolean;
}

/**
 * It comes first, so that a run that throws still hears of the next edit. Vite does not hand over the error of a
 * failed run, but importing the same URL again does.
 */
const header = ({ file, hasOverlay }: Settings, units: Units): string =>
  `import { beginRun as ${RUN}Begin } from 'viewright/hot';
  const ${RUN}Data = import.meta.hot.data, ${RUN}Url = import.meta.url;
  const ${RUN} = ${RUN}Begin({
    file: ${JSON.stringify(file)}, hasOverlay: ${hasOverlay},
    load: (isLatest) => import(/* @vite-ignore */ isLatest ? ${RUN}Data.viewrightUrl : ${RUN}Url),
    passOn: (reason) => import.meta.hot.invalidate(reason),
  }, [${units.table.join()}]);
  import.meta.hot.on('vite:beforeUpdate', ({ updates }) => {
    const { origin, pathname } = new URL(${RUN}Url);
    const update = updates.find(({ acceptedPath }) => decodeURI(pathname).endsWith(decodeURI(acceptedPath.split('?')[0])));
    if (!update) return;
    const query = update.acceptedPath.split('?')[1];
    ${RUN}Data.viewrightUrl = origin + pathname + (update.explicitImportRequired ? '?import&t=' : '?t=') + update.timestamp + (query ? '&' + query : '');
  });
  import.meta.hot.accept((next) => ${RUN}.settle(next));
  ${units.prelude.join('')}`.replace(/\n\s*/g, ' ');

/** Nothing if the module can define no view. */
export function instrument(
  text: string,
  path: string,
  language: Language,
  settings: Settings,
): Optimised | undefined {
  const program = parseModule(text, language);
  if (!program?.body.some(({ type }) => /^(Import|Export)/.test(type))) return undefined;
  const code = new MagicString(text);
  const units = new Units(code, program);
  if (!units.mayHaveViews) return undefined;
  const start = program.interpreter ? endOf(program.interpreter) + 1 : 0;
  code.prependLeft(start, header(settings, units)).append(`\n;${RUN}.end();\n`);
  const { names, mappings } = code.generateMap({ hires: 'boundary' });
  return {
    code: code.toString(),
    map: { version: 3, sources: [path], sourcesContent: [text], names, mappings },
  };
}

/** The result of two steps, with a map that leads back through both. */
export const joined = (first: Optimised, second: Optimised): Optimised => ({
  code: second.code,
  map: { ...remapping([second.map, first.map] as never, () => null) } as unknown as SourceMap,
});
