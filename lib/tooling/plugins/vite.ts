import { readFile } from 'node:fs/promises';
import { compileTemplate } from '../../compiler/compile.js';
import type { SourceMap } from '../../compiler/emit/code-writer.js';
import { emptyFootprint, tracing } from '../../compiler/footprint.js';
import {
  isFile,
  needsMark,
  TEMPLATE_FILE,
  TEMPLATE_QUERY,
  TEMPLATE_SPECIFIER,
  withoutMark,
} from '../../compiler/resolve.js';
import { CompileError } from '../../compiler/source.js';
import { forgetTaglibs } from '../../compiler/taglibs/discovery.js';
import { isServerLoaded } from '../../diagnostics/loaded.js';
import { CLIENT, clientCode } from '../hot/client.js';
import { optimiseInVite } from '../optimiser/bundlers.js';
import { NAME, type PluginOptions, requiringModule } from './shared.js';
import { entriesToBundle, isVitest, packagesToInline, type UserConfig } from './vite-config.js';
import { addHotReload, type HotSettings, inTurn } from './vite-hot.js';
import { type DevServer, TemplateWatcher } from './vite-watch.js';

/**
 * Vite's own plugins claim styles, JSON and assets by extension, whatever the query. So the id of a template such as `icon.svg`
 * is its path with this ending.
 */
const DISGUISE = '.viewright.marko';
/** Around the id of a template, for the module that stands between it and a `require`. */
const [REQUIRED, REQUIRED_END] = ['\0viewright-require:', '.cjs'];
const AS_ASSET = /[?&](raw|url)\b/;

interface Context {
  resolve(source: string, importer?: string): Promise<{ id: string; external?: unknown } | null>;
  addWatchFile(file: string): void;
  warn(message: string): void;
}

interface Transformed {
  code: string;
  map: SourceMap;
  moduleType?: 'js';
}

interface ServerConfig {
  root: string;
  isProduction?: boolean;
  plugins?: readonly unknown[];
  server?: { hmr?: boolean | { overlay?: boolean } };
}

export interface VitePlugin {
  name: string;
  enforce: 'pre';
  config(config: UserConfig, use: { command: string }): { optimizeDeps: { include: string[] } } | undefined;
  configEnvironment(
    name: string,
    environment: { consumer?: string; resolve?: { noExternal?: unknown } },
  ): { resolve: { noExternal: string[] } } | undefined;
  configureServer(server: DevServer & { config: ServerConfig }): void;
  buildStart(): void;
  watchChange(): void;
  resolveId(
    this: Context,
    source: string,
    importer: string | undefined,
    options?: { kind?: string; scan?: boolean },
  ): Promise<string | undefined>;
  load(this: Context, id: string): Promise<string | undefined>;
  transform(
    this: Context,
    text: string,
    id: string,
    options?: { ssr?: boolean },
  ): Promise<Transformed | undefined>;
}

const pathOf = (id: string): string => id.split('?')[0];
const isTemplate = (id: string): boolean =>
  TEMPLATE_FILE.test(pathOf(id)) || id.endsWith(`.html${TEMPLATE_QUERY}`);

export function vitePlugin(options?: PluginOptions): VitePlugin {
  /** Only the development server has these. */
  let watcher: TemplateWatcher | undefined;
  let root = '';
  let hot: HotSettings | undefined;
  let inlined: string[] | undefined;
  /** The file behind each disguised id. Only an import adds one, so that no URL can have any file read. */
  const disguised = new Map<string, string>();
  /** The modules that templates use, and those that the CommonJS ones among them require. */
  const used = new Set<string>();
  const converted = new Set<string>();

  async function resolveTemplate(
    context: Context,
    source: string,
    importer?: string,
  ): Promise<string | undefined> {
    const isMarked = source.endsWith(TEMPLATE_QUERY);
    const found = await context.resolve(withoutMark(source), importer);
    if (!found || found.external) return undefined;
    const file = pathOf(found.id);
    // A build would take an id that ends in .html for a page.
    if (file.endsWith('.html')) return file + TEMPLATE_QUERY;
    if (!needsMark(file)) return found.id;
    // The development server resolves a URL as if the page had imported it.
    if (!isMarked || (watcher && (!importer || importer.endsWith('.html')))) return undefined;
    disguised.set(file + DISGUISE, file);
    return file + DISGUISE;
  }

  async function compile(context: Context, text: string, id: string, path: string): Promise<Transformed> {
    // Vite reads every file as UTF-8. One that was not is read again, as bytes.
    const content = /[\0\uFFFD]/.test(text) ? await readFile(path) : text;
    const footprint = emptyFootprint();
    footprint.files.add(path);
    let hasFailed = true;
    try {
      const settings: PluginOptions = { onWarning: ({ message }) => context.warn(message), ...options };
      const { code, map, dependencies } = tracing(footprint, () => compileTemplate(content, path, settings));
      for (const file of dependencies) context.addWatchFile(file);
      hasFailed = false;
      return { code, map, moduleType: 'js' };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const { file, line, column } = error;
      throw Object.assign(error, { id: file, loc: { file, line, column: column - 1 } });
    } finally {
      if (watcher) watcher.follow(id, footprint, hasFailed);
      // A build watches only what exists. A folder could hold its output, and so start it again for ever.
      else if (hasFailed) for (const file of [...footprint.files].filter(isFile)) context.addWatchFile(file);
    }
  }

  async function convert(context: Context, text: string, path: string, isServer: boolean) {
    const mayBeCommonJs =
      path.endsWith('.cjs') ||
      (path.endsWith('.js') && (used.has(path) || /\brequire\([^)]*\.marko/.test(text)));
    if (!mayBeCommonJs || !/\b(exports|require)\b/.test(text)) return undefined;
    const { toEsModule } = await import('./commonjs.js');
    const module = await toEsModule(text, path, isServer, (specifier) =>
      context.resolve(specifier, path).catch(() => null),
    );
    if (module) converted.add(path);
    return module;
  }

  return {
    name: NAME,
    enforce: 'pre',
    config(config, { command }) {
      const isServing = command === 'serve' && !isVitest(config);
      inlined = isServing && !isServerLoaded() ? packagesToInline(config) : undefined;
      return isServing ? { optimizeDeps: { include: entriesToBundle(config) } } : undefined;
    },
    configEnvironment(name, { consumer = name === 'client' ? name : 'server', resolve }) {
      if (!inlined || consumer !== 'server' || resolve?.noExternal === true) return undefined;
      return { resolve: { noExternal: inlined } };
    },
    configureServer(server) {
      const { config } = server;
      const { hmr = true } = config.server ?? {};
      const isHot = options?.hot !== false && hmr && !config.isProduction && !isVitest(config);
      root = config.root;
      hot = isHot ? { root, hasOverlay: hmr === true || hmr.overlay !== false } : undefined;
      watcher = new TemplateWatcher(server, root);
    },
    buildStart: forgetTaglibs,
    watchChange: forgetTaglibs,
    async resolveId(source, importer, { kind, scan } = {}) {
      // The search for packages to bundle ahead reads files by their ids, without this plugin.
      if (scan) return undefined;
      if (hot && source === CLIENT) return `\0${CLIENT}`;
      if (importer?.startsWith(REQUIRED)) return source;
      if (pathOf(source).endsWith(DISGUISE))
        return [pathOf(source), root + pathOf(source)].find((id) => disguised.has(id));
      if (TEMPLATE_SPECIFIER.test(source)) {
        const id = await resolveTemplate(this, source, importer);
        return id && kind === 'require-call' && !watcher ? REQUIRED + id + REQUIRED_END : id;
      }
      if (watcher && importer && (isTemplate(importer) || converted.has(pathOf(importer)))) {
        const found = await this.resolve(source, importer);
        if (found) used.add(pathOf(found.id));
      }
      return undefined;
    },
    async load(id) {
      if (hot && id === `\0${CLIENT}`) return clientCode(hot.hasOverlay);
      if (id.startsWith(REQUIRED)) return requiringModule(id.slice(REQUIRED.length, -REQUIRED_END.length));
      // A build's own reader refuses a file that is not UTF-8.
      const isBuilt = !watcher && isTemplate(id) && !AS_ASSET.test(id) && isFile(pathOf(id));
      const file = isBuilt ? pathOf(id) : disguised.get(id);
      if (!file) return undefined;
      this.addWatchFile(file);
      return readFile(file, 'utf8');
    },
    async transform(text, id, { ssr = false } = {}) {
      const path = pathOf(id);
      if (id.startsWith(REQUIRED) || AS_ASSET.test(id)) return undefined;
      const settings = ssr ? undefined : hot;
      if (isTemplate(id)) {
        const compiled = await compile(this, text, id, disguised.get(path) ?? path);
        if (!settings) return compiled;
        watcher?.markHot(id);
        return addHotReload(this, settings, text, path, compiled);
      }
      const module = watcher && (await convert(this, text, path, ssr));
      if (module) return module;
      const made = settings && (await addHotReload(this, settings, text, path));
      return options?.optimize ? inTurn(made, await optimiseInVite(this, made?.code ?? text, path)) : made;
    },
  };
}
