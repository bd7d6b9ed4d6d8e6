import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('..', import.meta.url));

export interface EntryPoint {
  /** What users import. */
  specifier: string;
  /** Its module, relative to lib/ and without an extension. */
  module: string;
  /** What takes its place under the `browser` condition. */
  browserModule?: string;
  /** `require` gives its default export, through a CommonJS file that the build writes. */
  isCallable?: boolean;
}

/** The package's entry points. The build, the source aliases and the package checks all read this table. */
export const entryPoints: readonly EntryPoint[] = [
  { specifier: 'viewright', module: 'index' },
  { specifier: 'viewright/server', module: 'server' },
  { specifier: 'viewright/hydrate', module: 'hydrate' },
  { specifier: 'viewright/compiler', module: 'compiler' },
  { specifier: 'viewright/template', module: 'template', browserModule: 'template-browser' },
  {
    specifier: 'viewright/defineRenderer',
    module: 'define-renderer',
    browserModule: 'define-renderer-browser',
    isCallable: true,
  },
  { specifier: 'viewright/node-require', module: 'node-require', browserModule: 'node-require-browser' },
  { specifier: 'viewright/register', module: 'register' },
  { specifier: 'viewright/esbuild', module: 'esbuild' },
  { specifier: 'viewright/vite', module: 'vite' },
  { specifier: 'viewright/testing', module: 'testing' },
  { specifier: 'viewright/preplan', module: 'preplan' },
  { specifier: 'viewright/hot', module: 'hot' },
];

/** The module behind the `viewright` command, named as an entry point's is. */
export const commandModule = 'bin';

/** The module that `viewright/register` has Node run in a thread of its own. Nothing imports it. */
export const hooksModule = 'tooling/node-hooks';

/** Whether a path within lib/ is a module of the library. The files of the starter app are only copied. */
export const isLibraryModule = (path: string): boolean =>
  path.endsWith('.ts') && !/^tooling[\\/]starter[\\/]files[\\/]/.test(path);

/** The source file behind each specifier, so that demos and specs import the library as users do. */
export const sourceAliases: Record<string, string> = Object.fromEntries(
  entryPoints.map(({ specifier, module }) => [specifier, join(root, 'lib', `${module}.ts`)]),
);

/** The same, as a bundle for browsers resolves them. */
export const browserAliases: Record<string, string> = Object.fromEntries(
  entryPoints.map(({ specifier, module, browserModule = module }) => [
    specifier,
    join(root, 'lib', `${browserModule}.ts`),
  ]),
);

export type Mode = 'development' | 'production';

/** The compile-time constants of a build. */
export function constantsFor(mode: Mode): Record<string, string> {
  return { __DEV__: String(mode === 'development') };
}
