import { parseAst } from 'vitest/node';

/** Every node of a JavaScript or TypeScript module's syntax tree, parents first. */
export function syntaxNodes(source) {
  return [...walk(parseAst(source, { lang: 'ts' }))];
}

function* walk(value) {
  if (typeof value !== 'object' || value === null) return;
  if (typeof value.type === 'string') yield value;
  for (const child of Object.values(value)) yield* walk(child);
}
