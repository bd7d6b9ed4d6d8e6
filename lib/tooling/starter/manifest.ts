import { isBuiltin } from 'node:module';

const TOOLS = { jsdom: '^29.1.1', typescript: '^7.1.2', vite: '^8.4.4', vitest: '^4.1.12' };
const SERVER = { srvx: '^1.0.11' };
/** Names that npm refuses, and those of the app's own dependencies. */
const TAKEN = ['node_modules', 'favicon.ico', 'viewright', ...Object.keys({ ...TOOLS, ...SERVER })];
const MAX_NAME_LENGTH = 214;

/** The nearest name to a folder's that npm accepts. */
export function packageNameFor(folderName: string): string {
  const name = folderName
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .replace(/[^\w.]+/g, '-')
    .replace(/^[._-]+/, '')
    .slice(0, MAX_NAME_LENGTH)
    .replace(/-$/, '');
  if (TAKEN.includes(name) || isBuiltin(name)) return `${name}-app`;
  return name || 'app';
}

/** The new app's package.json. `tarball` is the path of Viewright's within the app. */
export function manifestFor(folderName: string, tarball: string, hasServer: boolean): string {
  const manifest = {
    name: packageNameFor(folderName),
    private: true,
    type: 'module',
    engines: { node: '>=20.19' },
    scripts: {
      dev: 'vite',
      test: 'vitest run',
      build: 'tsc && vite build',
      ...(hasServer
        ? { start: 'srvx serve --prod --entry dist/server/index.js --static ../client' }
        : { preview: 'vite preview' }),
    },
    dependencies: { ...(hasServer && SERVER), viewright: `file:${tarball}` },
    devDependencies: TOOLS,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
