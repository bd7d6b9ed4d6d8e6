import { gzipSync } from 'node:zlib';
import { type Bundle, bundle } from '../bundle.js';
import { kilobytes, markdownTable } from '../markdown.js';
import type { Suite } from '../suite.js';

/** The most that the app may weigh, minified and gzipped, in bytes. A spec holds it to this. */
export const SIZE_BUDGET = 28_600;

const DEPENDENCIES = ['lit-html', 'immer'];

/** A small app that uses builder and Container. */
export function bundleApp(external: string[] = []): Promise<Bundle> {
  return bundle(`import { start } from './workloads/counter.js'; start(document.body);`, { external });
}

export function gzippedSize({ code }: Bundle): number {
  return gzipSync(code, { level: 9 }).length;
}

export const size: Suite = async ({ why }) => {
  const whole = await bundleApp();
  const sizesOf = (part: Bundle) => [Buffer.byteLength(part.code), gzippedSize(part)];
  const shareOf = async (name: string) => {
    const without = sizesOf(await bundleApp([name]));
    return [`of which ${name}`, ...sizesOf(whole).map((bytes, index) => kilobytes(bytes - without[index]))];
  };
  const rows = [
    ['The whole app', ...sizesOf(whole).map(kilobytes)],
    ...(await Promise.all(DEPENDENCIES.map(shareOf))),
    ['The app and Viewright alone', ...sizesOf(await bundleApp(DEPENDENCIES)).map(kilobytes)],
    ['Budget', '', kilobytes(SIZE_BUDGET)],
  ];
  const tables = [markdownTable(['Size', 'Minified', 'Gzipped'], rows)];
  if (why) tables.push(bytesByModule(whole));
  return { markdown: tables.join('\n\n'), packages: [...DEPENDENCIES, 'esbuild'] };
};

function bytesByModule({ inputs }: Bundle): string {
  const rows = Object.entries(inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .sort(([, a], [, b]) => b.bytesInOutput - a.bytesInOutput)
    .map(([path, { bytesInOutput }]) => [path, String(bytesInOutput)]);
  return markdownTable(['Module', 'Minified bytes'], rows);
}
