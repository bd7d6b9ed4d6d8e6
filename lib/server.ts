export { renderToResponse, renderToStream, renderToString, type StreamOptions } from './server/render.js';
export type { RenderOptions } from './server/request.js';
