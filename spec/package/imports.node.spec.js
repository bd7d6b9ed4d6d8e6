import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect, it } from 'vitest';
import { isLibraryModule, root } from '../../scripts/project.js';
import { syntaxNodes } from '../support/syntax.js';

/** Stands for the modules at the top of lib/, which re-export the public API. */
const PUBLIC_API = '.';

/** What each folder of lib/ may import besides its own modules: other folders, and packages. */
const MAY_IMPORT = {
  diagnostics: [],
  html: [],
  events: ['diagnostics'],
  layout: ['diagnostics', 'events', 'lit-html'],
  typing: ['events', 'layout', 'lit-html'],
  dom: ['diagnostics', 'events', 'layout', 'lit-html'],
  view: ['diagnostics', 'events', 'layout', 'typing', 'dom', 'immer'],
  hydrate: ['diagnostics', 'events', 'layout', 'dom', 'view', 'lit-html', '@lit-labs/ssr-client', 'devalue'],
  server: [
    'diagnostics',
    'html',
    'layout',
    'typing',
    'dom',
    'view',
    '@lit-labs/ssr',
    'devalue',
    'entities',
    'htmlparser2',
  ],
  kit: [PUBLIC_API, 'immer', 'regexparam'],
  template: ['html', 'layout', PUBLIC_API, 'lit-html', 'node:stream'],
  compiler: [
    ...['diagnostics', 'html', 'layout', 'template'],
    ...['acorn', 'htmlparser2', 'entities', '@jridgewell/gen-mapping', '@jridgewell/trace-mapping'],
    ...['node:buffer', 'node:crypto', 'node:fs', 'node:module', 'node:path', 'node:url'],
  ],
  tooling: [
    ...['diagnostics', 'layout', 'template', 'compiler'],
    ...['@babel/parser', '@babel/types', '@jridgewell/remapping', 'magic-string'],
    ...['node:child_process', 'node:crypto', 'node:fs', 'node:http', 'node:module', 'node:os'],
    ...['node:path', 'node:stream', 'node:url', 'node:util'],
  ],
};

const lib = join(root, 'lib');
const modules = readdirSync(lib, { recursive: true })
  .filter(isLibraryModule)
  .map((file) => file.replaceAll(sep, '/'));

/** Every import of a module, those of types too: a path within lib/, or the name of a package. */
function importsOf(module) {
  return syntaxNodes(readFileSync(join(lib, module), 'utf8'))
    .filter(({ type, source }) => /Import|Export/.test(type) && source?.value)
    .map(({ source: { value } }) =>
      value.startsWith('.')
        ? posix.join(posix.dirname(module), value).replace(/\.js$/, '.ts')
        : value.match(/^(@[^/]+\/)?[^/]+/)[0],
    );
}

const graph = new Map(modules.map((module) => [module, importsOf(module)]));
const groupOf = (name) => (graph.has(name) ? posix.dirname(name).split('/')[0] : name);

function findCycle(imports) {
  const cleared = new Set();
  function visit(module, trail) {
    if (trail.includes(module)) return [...trail.slice(trail.indexOf(module)), module];
    if (cleared.has(module)) return undefined;
    for (const next of imports.get(module) ?? []) {
      const cycle = visit(next, [...trail, module]);
      if (cycle) return cycle;
    }
    cleared.add(module);
  }
  return [...imports.keys()].map((module) => visit(module, [])).find(Boolean);
}

it('lets each folder import only what lies below it', () => {
  const edges = [...graph]
    .filter(([module]) => groupOf(module) !== PUBLIC_API)
    .flatMap(([module, imports]) => imports.map((imported) => [module, imported]));
  const isForbidden = (edge) => {
    const [from, to] = edge.map(groupOf);
    return from !== to && !MAY_IMPORT[from]?.includes(to);
  };
  expect(edges).not.toEqual([]);
  expect(edges.filter(isForbidden).map((edge) => edge.join(' imports '))).toEqual([]);
});

it('lists the folders in an order in which each imports only from those before it', () => {
  const folders = Object.keys(MAY_IMPORT);
  const upward = folders.flatMap((folder, at) =>
    MAY_IMPORT[folder].filter((other) => folders.indexOf(other) >= at),
  );
  expect(upward).toEqual([]);
});

it('has no import cycle, even of types alone', () => {
  expect(findCycle(graph)).toBeUndefined();
});

it('would find a cycle that led from the core back to the main entry', () => {
  const [imported] = graph.get('index.ts');
  const tangled = new Map(graph).set(imported, ['index.ts']);
  expect(findCycle(tangled)).toEqual(expect.arrayContaining(['index.ts', imported]));
});
