/** Adds hot reload to one module. Its parser is large, so the plugin loads this on demand. */

import remapping from '@jridgewell/remapping';
import MagicString from 'magic-string';
import type { SourceMap } from '../../compiler/emit/code-writer.js';
import type { Optimised } from '../optimiser/optimise.js';
import { endOf, type Language, parseModule } from '../optimiser/syntax.js';
import { RUN } from './classes.js';
import { CLIENT } from './client.js';
import { Units } from './units.js';

/** It comes first, so that a run that throws still hears of the next edit. It takes no line of its own. */
const header = (file: string, { table, prelude }: Units): string =>
  [
    `import ${RUN}Begin from '${CLIENT}';`,
    `const ${RUN} = ${RUN}Begin(${JSON.stringify(file)}, import.meta.url,`,
    `(reason) => import.meta.hot.invalidate(reason), [${table.join()}]);`,
    `import.meta.hot.accept((next) => ${RUN}.settle(next));`,
    ...prelude,
  ].join(' ');

/** Nothing if the module can define no view. `file` is how messages name it. */
export function instrument(
  text: string,
  path: string,
  language: Language,
  file: string,
): Optimised | undefined {
  const program = parseModule(text, language);
  if (!program?.body.some(({ type }) => /^(Import|Export)/.test(type))) return undefined;
  const code = new MagicString(text);
  const units = new Units(code, program);
  if (!units.mayHaveViews) return undefined;
  const start = program.interpreter ? endOf(program.interpreter) + 1 : 0;
  code.prependLeft(start, header(file, units)).append(`\n;${RUN}.end();\n`);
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
