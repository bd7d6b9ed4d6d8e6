export type { PluginOptions } from './tooling/plugins/shared.js';
export { vitePlugin as default } from './tooling/plugins/vite.js';
export { serverRendering } from './tooling/server-rendering/plugin.js';
