/**
 * One module of the app renders its pages: `(request, shell) => Response`. The development server calls it with
 * index.html as Vite transforms it. A build wraps it in a fetch handler that has the built index.html inside, and so
 * needs neither Vite nor a file system.
 */
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isFile } from '../../compiler/resolve.js';
import { type PageServer, servePages } from './development.js';
import { answerWith, type Middlewares } from './node-handler.js';
import { type Shell, shellOf } from './shell.js';

const HANDLER = 'virtual:viewright/handler';
const HANDLER_ID = `\0${HANDLER}`;

interface UserConfig {
  build?: { outDir?: string; cssCodeSplit?: boolean };
}

interface Builder {
  environments: Record<string, unknown>;
  build(environment: never): Promise<unknown>;
}

type Bundle = Record<string, { type: string; source?: string | Uint8Array }>;

export interface ServerRenderingPlugin {
  name: string;
  enforce: 'post';
  sharedDuringBuild: true;
  config(config: UserConfig, environment: { isPreview?: boolean }): object;
  configResolved(config: { root: string }): void;
  configureServer(server: PageServer): () => void;
  configurePreviewServer(server: { middlewares: Middlewares }): () => void;
  resolveId(source: string): string | undefined;
  load(id: string): string | undefined;
  generateBundle(options: unknown, bundle: Bundle): void;
}

const handlerModule = (file: string, shell: Shell): string => `
import render from ${JSON.stringify(file)};
const shell = ${JSON.stringify(shell)};
export default { fetch: async (request, ...rest) => render(request, [...shell], ...rest) };
`;

/** The browser's side goes first, since the server's holds its page. */
async function buildApp(builder: Builder): Promise<void> {
  for (const name of ['client', 'ssr']) await builder.build(builder.environments[name] as never);
}

/** Has Vite serve and build an app whose pages `entry` renders. The path is relative to Vite's root. */
export function serverRendering(entry: string): ServerRenderingPlugin {
  if (typeof entry !== 'string' || !entry)
    throw new TypeError(
      "serverRendering needs the path of the module that renders, such as 'src/server.ts'.",
    );
  let root = '';
  let file = '';
  let outDir: string | undefined;
  let shell: Shell | undefined;

  return {
    name: 'viewright:server-rendering',
    enforce: 'post',
    sharedDuringBuild: true,
    config({ build }, { isPreview }) {
      outDir ??= build?.outDir ?? 'dist';
      // With one style sheet, the head links the styles of lazy pages too.
      const client = { outDir: join(outDir, 'client'), cssCodeSplit: build?.cssCodeSplit ?? false };
      const ssr = {
        outDir: join(outDir, 'server'),
        copyPublicDir: false,
        sourcemap: true,
        rollupOptions: { input: { index: HANDLER }, output: { entryFileNames: 'index.js' } },
      };
      return {
        appType: 'custom',
        builder: { buildApp },
        environments: { client: { build: client }, ssr: { build: ssr } },
        ...(isPreview && { build: client }),
      };
    },
    configResolved(config) {
      root = config.root;
      file = resolve(root, entry).replaceAll('\\', '/');
      if (!isFile(file))
        throw new Error(`serverRendering was given "${entry}", but there is no file ${file}.`);
    },
    configureServer: (server) => () => servePages(server, file),
    configurePreviewServer: (server) => () => {
      const built = pathToFileURL(resolve(root, outDir as string, 'server/index.js')).href;
      answerWith(server.middlewares, async (request) => (await import(built)).default.fetch(request));
    },
    resolveId: (source) => (source === HANDLER ? HANDLER_ID : undefined),
    load(id) {
      if (id !== HANDLER_ID) return undefined;
      if (shell) return handlerModule(file, shell);
      throw new Error(
        'The server cannot be built before index.html is. Run "vite build", which builds both.',
      );
    },
    generateBundle(_, bundle) {
      const html = bundle['index.html']?.source;
      if (html === undefined) return;
      shell = shellOf(typeof html === 'string' ? html : new TextDecoder().decode(html));
      // A static server would answer "/" with it, and so with an empty page.
      delete bundle['index.html'];
    },
  };
}
