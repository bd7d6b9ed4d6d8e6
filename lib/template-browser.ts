/** 'viewright/template' under the `browser` condition: precompiled templates only. */

export { defineRenderer } from './template/browser-renderer.js';
export * from './template/index.js';
export { load, render, stream } from './template/load.js';
