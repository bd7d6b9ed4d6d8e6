export { type PluginOptions, vitePlugin as default } from './compiler/plugins.js';
