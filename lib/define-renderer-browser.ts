/** 'viewright/defineRenderer' under the `browser` condition. */
export { defineRenderer as default } from './template/browser-renderer.js';
