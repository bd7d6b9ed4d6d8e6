export { esbuildPlugin as default } from './tooling/plugins/esbuild.js';
export type { PluginOptions } from './tooling/plugins/shared.js';
