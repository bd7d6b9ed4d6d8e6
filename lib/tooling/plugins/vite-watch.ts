/**
 * Vite's development server follows the files that a module was made from. It cannot follow one that is missing,
 * the names in a folder, or anything for a module that failed to compile. Those are followed here.
 */
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Footprint } from '../../compiler/footprint.js';
import { isFile } from '../../compiler/resolve.js';
import { forgetTaglibs } from '../../compiler/taglibs/discovery.js';
import { TAGLIB_FILE } from '../../compiler/taglibs/taglib.js';

export interface DevServer {
  watcher: {
    add(paths: string[]): unknown;
    on(event: 'all', listener: (event: string, path: string) => void): unknown;
  };
  /** It spans the client's modules and the server's. */
  moduleGraph: { getModuleById(id: string): unknown; invalidateModule(module: never): void };
  reloadModule?(module: never): unknown;
  ws: { send(message: { type: 'full-reload' }): void };
}

const PACKAGES = /[\\/]node_modules([\\/]|$)/;

/** Leaves out packages, and the tag libraries that might have stood in each folder up to the disk's root. */
function worthWatching({ files, folders }: Footprint): string[] {
  const likely = [...files].filter((file) => basename(file) !== TAGLIB_FILE || isFile(file));
  return [...likely, ...folders].filter((path) => !PACKAGES.test(path));
}

export class TemplateWatcher {
  readonly #server: DevServer;
  readonly #root: string;
  readonly #modules = new Map<string, Footprint & { hasFailed: boolean }>();
  /** The modules that a page has loaded, and can take again without a reload. */
  readonly #hot = new Set<string>();

  constructor(server: DevServer, root: string) {
    this.#server = server;
    this.#root = join(root, sep);
    server.watcher.on('all', (event, path) => this.#notice(event, resolve(path)));
  }

  follow(id: string, footprint: Footprint, hasFailed: boolean): void {
    this.#modules.set(id, { ...footprint, hasFailed });
    const outside = worthWatching(footprint).filter((path) => !path.startsWith(this.#root));
    if (outside.length > 0) this.#server.watcher.add(outside);
  }

  markHot(id: string): void {
    this.#hot.add(id);
  }

  #notice(event: string, path: string): void {
    const isEdit = event === 'change';
    const stale = [...this.#modules].filter(([, { files, folders, hasFailed }]) =>
      isEdit
        ? hasFailed && files.has(path)
        : files.has(path) || folders.has(path) || folders.has(dirname(path)),
    );
    if (stale.length === 0) return;
    forgetTaglibs();
    const { moduleGraph, ws } = this.#server;
    const isHot = stale.every(([id]) => this.#hot.has(id));
    for (const [id] of stale) {
      const module = moduleGraph.getModuleById(id);
      if (!module) continue;
      moduleGraph.invalidateModule(module as never);
      // Vite itself sends on an edit to the module's own file.
      if (isHot && !(isEdit && resolve(id.split('?')[0]) === path))
        this.#server.reloadModule?.(module as never);
    }
    if (!isHot) ws.send({ type: 'full-reload' });
  }
}
