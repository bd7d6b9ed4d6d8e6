export type { PluginOptions } from './tooling/plugins/shared.js';
export { vitePlugin as default } from './tooling/plugins/vite.js';
