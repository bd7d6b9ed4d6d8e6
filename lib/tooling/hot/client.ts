/** The code that joins `viewright/hot` to Vite's client. That is bundled ahead, and so has no `import.meta.hot`. */

export const CLIENT = 'virtual:viewright/hot';

/**
 * Every module with a view imports it first, so it hears of edits even if that module never ran. Vite does not hand
 * over the error of a failed run, but importing the same URL again does.
 *
 * In an import cycle Vite takes any failure for one of order, and reloads. Most are typing mistakes, so for our
 * modules that is put off until the error is known.
 */
export const clientCode = (hasOverlay: boolean): string => `
import { beginRun, watchStart } from 'viewright/hot';

const beforeEdit = watchStart();
const paths = new Set();
let updates = [];
import.meta.hot.on('vite:beforeUpdate', (payload) => {
  const edits = payload.updates.filter(({ type }) => type === 'js-update');
  updates = edits.map((update) => ({ ...update }));
  for (const update of edits) if ([...paths].some((path) => isFor(update, path))) update.isWithinCircularImport = false;
  if (edits.length) beforeEdit(edits[0].acceptedPath);
});

const isFor = ({ acceptedPath }, path) => decodeURI(path).endsWith(acceptedPath.split('?')[0]);

export default (file, url, passOn, units) => {
  const { origin, pathname } = new URL(url);
  const latest = () => updates.find((update) => isFor(update, pathname));
  function latestUrl() {
    const { acceptedPath, explicitImportRequired, timestamp } = latest();
    const parts = [explicitImportRequired && 'import', 't=' + timestamp, acceptedPath.split('?')[1]];
    return origin + pathname + '?' + parts.filter(Boolean).join('&');
  }
  const load = (isLatest) => import(/* @vite-ignore */ isLatest && latest() ? latestUrl() : url);
  const isInCycle = () => !!latest()?.isWithinCircularImport;
  paths.add(pathname);
  return beginRun({ file, hasOverlay: ${hasOverlay}, load, isInCycle, passOn }, units);
};
`;
