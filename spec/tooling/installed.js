/** Apps that have Viewright in node_modules, as users do, with a Vite development server on each. */
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import vitePlugin from 'viewright/vite';
import * as vite from 'vite';
import { beforeAll, onTestFinished } from 'vitest';
import { constantsFor, root } from '../../scripts/project.js';
import { temporaryFolders } from '../support/temporary-folders.js';
import { writeFiles } from '../template/support.js';

async function install(folder) {
  const target = join(folder, 'node_modules/viewright');
  const lib = join(root, 'lib');
  const modules = readdirSync(lib, { recursive: true }).filter((file) => /(?<!\.d)\.ts$/.test(file));
  mkdirSync(target, { recursive: true });
  cpSync(join(root, 'package.json'), join(target, 'package.json'));
  symlinkSync(join(root, 'node_modules'), join(target, 'node_modules'), 'junction');
  for (const mode of ['development', 'production']) {
    const entryPoints = modules.map((file) => join(lib, file));
    const outdir = join(target, 'dist', mode);
    await build({ entryPoints, outdir, format: 'esm', target: 'es2022', define: constantsFor(mode) });
  }
}

export function installedApps() {
  const workspace = temporaryFolders()();
  let count = 0;
  beforeAll(() => install(workspace));

  const write = (files) => writeFiles(join(workspace, `app-${count++}`), files);

  async function serve(files, { options, plugins = [], ...config } = {}) {
    const folder = write(files);
    const server = await vite.createServer({
      root: folder,
      cacheDir: join(folder, 'node_modules/.vite'),
      configFile: false,
      logLevel: 'silent',
      plugins: [vitePlugin(options), ...plugins],
      server: { host: '127.0.0.1', port: 0 },
      ...config,
    });
    onTestFinished(() => server.close());
    await server.listen();
    return { folder, server, url: server.resolvedUrls.local[0] };
  }
  return { write, serve };
}
