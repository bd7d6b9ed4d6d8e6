import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import viewright from '../lib/vite.js';
import { constantsFor, root, sourceAliases } from '../scripts/project.js';
import { ShortReporter } from './support/reporter.js';

const BROWSER_SPECS = 'spec/**/*.browser.spec.{js,ts}';
const NODE_SPECS = 'spec/**/*.node.spec.{js,ts}';

const library = Object.entries(sourceAliases).map(([specifier, file]) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: file,
}));

/** The very files a browser gets. Node would otherwise pick lit-html's server build, whatever the mode. */
function browserDependencies(mode) {
  const development = mode === 'development';
  const lit = join(root, 'node_modules/lit-html', development ? 'development' : '');
  const litClient = join(root, 'node_modules/@lit-labs/ssr-client', development ? 'development' : '');
  const immer = join(root, 'node_modules/immer/dist', development ? 'immer.mjs' : 'immer.production.mjs');
  return [
    { find: /^lit-html$/, replacement: `${lit}/lit-html.js` },
    { find: /^lit-html\//, replacement: `${lit}/` },
    { find: /^@lit-labs\/ssr-client$/, replacement: `${litClient}/index.js` },
    { find: /^immer$/, replacement: immer },
  ];
}

export function project(name, { mode = 'development', alias = [], plugins = [], ...test }) {
  return {
    root,
    plugins,
    define: constantsFor(mode),
    resolve: { alias: [...alias, ...library] },
    // Functions given to page.evaluate travel as text, so no syntax may be lowered to helper calls.
    oxc: { target: 'esnext' },
    test: {
      name,
      setupFiles: ['spec/support/quiet-lit.js'],
      testTimeout: 30_000,
      hookTimeout: 120_000,
      ...test,
    },
  };
}

const eagerPreplan = {
  find: /^viewright\/preplan$/,
  replacement: join(root, 'spec/support/eager-preplan.js'),
};

function jsdomProject(mode) {
  return project(mode, {
    mode,
    alias: [...browserDependencies(mode), ...(mode === 'production' ? [eagerPreplan] : [])],
    // So each spec runs once as it was written, and once optimised.
    plugins: mode === 'production' ? [viewright({ optimize: true })] : [],
    environment: 'jsdom',
    // A worker loads jsdom once, and still gives each file a new window and new copies of every module.
    pool: 'vmThreads',
    // The random layouts take many seconds on a busy machine.
    testTimeout: 120_000,
    include: ['spec/**/*.spec.{js,ts}'],
    exclude: [BROWSER_SPECS, NODE_SPECS],
    // They have to get the same lit-html as the library does.
    server: { deps: { inline: [/@lit-labs\/ssr/] } },
  });
}

export function suite(projects) {
  const reporting = { reporters: [new ShortReporter()], silent: 'passed-only' };
  return defineConfig({ root, test: { maxWorkers: '100%', ...reporting, projects } });
}

export default suite([
  jsdomProject('development'),
  jsdomProject('production'),
  project('browser', { include: [BROWSER_SPECS], expect: { poll: { timeout: 10_000 } } }),
  project('node', { include: [NODE_SPECS], testTimeout: 120_000 }),
]);
