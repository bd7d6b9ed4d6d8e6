export { type PluginOptions, vitePlugin as default } from './tooling/plugins.js';
