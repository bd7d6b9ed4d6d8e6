export { type RenderOptions, renderToStream, renderToString, type StreamOptions } from './server/render.js';
