/** 'viewright/defineRenderer' under the `browser` condition. */
export { defineRenderer as default } from './template/define-renderer.js';
