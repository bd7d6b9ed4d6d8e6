/**
 * What checked layouts cost the compiler. One generated app is type-checked as layouts, against the package's
 * declarations, and as Preact TSX. The runs alternate, and each pair gives one ratio.
 *
 *   npm run bench:types -- --runs 9 --views 120
 */
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { compilerOptions, compilers, createProject } from '../../spec/typing/project.js';
import { root } from '../project.js';
import { type App, layoutApp, preactApp } from './types-apps.js';

interface Run {
  /** The whole command. */
  seconds: number;
  /** The checker alone, without start-up and parsing. */
  'checker seconds': number;
  instantiations: number;
}

function write(folder: string, app: App): string {
  const config = { compilerOptions: { ...compilerOptions, ...app.compilerOptions } };
  mkdirSync(folder);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  for (const [name, source] of Object.entries(app.files)) writeFileSync(join(folder, name), source);
  return folder;
}

/** Throws if the app has a type error. */
function typeCheck(tsc: string, cwd: string): Run {
  const start = performance.now();
  const report = execFileSync(process.execPath, [tsc, '--extendedDiagnostics'], { cwd, encoding: 'utf8' });
  const figure = (name: string) => Number(report.match(new RegExp(`^${name}: +([\\d.]+)`, 'm'))?.[1]);
  return {
    seconds: (performance.now() - start) / 1000,
    'checker seconds': figure('Check time'),
    instantiations: figure('Instantiations'),
  };
}

/** The median, and the range if there is one. */
function summary(values: number[]): string {
  const sorted = values.toSorted((a, b) => a - b).map((value) => +value.toFixed(2));
  const [least, median, most] = [sorted[0], sorted[sorted.length >> 1], sorted.at(-1)];
  return least === most ? `${median}` : `${median} (${least} to ${most})`;
}

function count(name: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} needs a whole number above 0, and got "${text}".`);
  return Number(text);
}

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '5' }, views: { type: 'string', default: '120' } },
});
const runs = count('runs', values.runs);
const views = count('views', values.views);

const { folder } = createProject();
try {
  symlinkSync(join(root, 'node_modules/preact'), join(folder, 'node_modules/preact'), 'junction');
  const layouts = write(join(folder, 'layouts'), layoutApp(views));
  const preact = write(join(folder, 'preact'), preactApp(views));
  for (const [version, tsc] of Object.entries(compilers)) {
    const runBoth = () => [typeCheck(tsc, layouts), typeCheck(tsc, preact)];
    // The first pair only fills the file cache.
    const pairs = Array.from({ length: runs + 1 }, runBoth).slice(1);
    const row = (figure: keyof Run) => ({
      layouts: summary(pairs.map(([ours]) => ours[figure])),
      'Preact TSX': summary(pairs.map(([, theirs]) => theirs[figure])),
      ratio: summary(pairs.map(([ours, theirs]) => ours[figure] / theirs[figure])),
    });
    console.log(`${version}, ${views} views: the median and the range of ${runs} pairs of runs`);
    console.table({
      seconds: row('seconds'),
      'checker seconds': row('checker seconds'),
      instantiations: row('instantiations'),
    });
  }
} finally {
  rmSync(folder, { recursive: true });
}
