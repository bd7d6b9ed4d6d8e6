export { esbuildPlugin as default, type PluginOptions } from './compiler/plugins.js';
