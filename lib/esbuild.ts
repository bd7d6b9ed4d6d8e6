export { esbuildPlugin as default, type PluginOptions } from './tooling/plugins.js';
