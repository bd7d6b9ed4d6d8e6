/** 'viewright/defineRenderer' in Node, where it brings the loader: the next line often requires a template. */
export { defineRenderer as default } from './template.js';
