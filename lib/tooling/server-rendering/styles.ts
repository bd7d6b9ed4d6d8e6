/**
 * In development Vite adds a style sheet to the page when the module that imports it runs, which is after the first
 * paint. So the server finds the sheets that its own modules import, and writes them into the head.
 */

interface ModuleNode {
  url: string;
  id: string | null;
  importedModules: Set<ModuleNode>;
  lastInvalidationTimestamp: number;
  lastHMRTimestamp: number;
}

export interface Environment {
  moduleGraph: {
    getModuleByUrl(url: string): Promise<ModuleNode | undefined>;
    getModulesByFile(file: string): Set<unknown> | undefined;
  };
  transformRequest(url: string): Promise<{ code: string } | null>;
}

const STYLE_SHEET = /\.(css|less|sass|scss|styl|stylus|pcss|postcss|sss)$/;

/** In the order of the imports, lazy ones included. */
async function sheetsBelow(entry: string, server: Environment): Promise<ModuleNode[]> {
  const seen = new Set<ModuleNode>();
  async function visit(module: ModuleNode | undefined): Promise<void> {
    if (!module || seen.has(module)) return;
    seen.add(module);
    if (STYLE_SHEET.test(module.url)) return;
    // A lazy module's imports are unknown until it is transformed. Its errors show on the page that loads it.
    // An edited module is left alone: once it had been transformed, Vite would take the old instance for current.
    const isEdited = module.lastInvalidationTimestamp > 0 || module.lastHMRTimestamp > 0;
    if (!isEdited) await server.transformRequest(module.url).catch(() => {});
    for (const imported of [...module.importedModules]) await visit(imported);
  }
  await visit(await server.moduleGraph.getModuleByUrl(entry));
  return [...seen].filter(({ url }) => STYLE_SHEET.test(url));
}

/** Vite's client takes over a `style` that has the module's id, so edits replace it and nothing is doubled. */
export async function styleTags(entry: string, server: Environment, client: Environment): Promise<string> {
  const tags = (await sheetsBelow(entry, server)).map(async ({ url, id }) => {
    const css = (await client.transformRequest(`${url}?direct`).catch(() => null))?.code ?? '';
    const name = (id ?? url).replaceAll('&', '&amp;').replaceAll('"', '&quot;');
    return `<style data-vite-dev-id="${name}">${css.replace(/<\/(?=style)/gi, '\\3C /')}</style>`;
  });
  return (await Promise.all(tags)).join('');
}
