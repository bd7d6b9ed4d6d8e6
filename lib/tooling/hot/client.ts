/** The code that joins `viewright/hot` to Vite's client. That is bundled ahead, and so has no `import.meta.hot`. */

export const CLIENT = 'virtual:viewright/hot';

/**
 * Every module with a view imports it first, so it hears of edits even if that module never ran. Vite does not hand
 * over the error of a failed run, but importing the same URL again does.
 */
export const clientCode = (hasOverlay: boolean): string => `
import { beginRun, watchStart } from 'viewright/hot';

const beforeEdit = watchStart();
let updates = [];
import.meta.hot.on('vite:beforeUpdate', (payload) => {
  updates = payload.updates.filter(({ type }) => type === 'js-update');
  if (updates.length) beforeEdit(updates[0].acceptedPath);
});

function latestUrl(url) {
  const { origin, pathname } = new URL(url);
  for (const { acceptedPath, explicitImportRequired, timestamp } of updates) {
    const [path, query] = acceptedPath.split('?');
    if (decodeURI(pathname).endsWith(path))
      return origin + pathname + (explicitImportRequired ? '?import&t=' : '?t=') + timestamp + (query ? '&' + query : '');
  }
  return url;
}

export default (file, url, passOn, units) => {
  const load = (isLatest) => import(/* @vite-ignore */ isLatest ? latestUrl(url) : url);
  return beginRun({ file, hasOverlay: ${hasOverlay}, load, passOn }, units);
};
`;
