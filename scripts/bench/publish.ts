import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { root } from '../project.js';
import { replaceSection } from './markdown.js';
import type { Report } from './suite.js';

const docs = join(root, 'docs');

/** Rewrites one suite's section of docs/performance.md, and the files that it shows. */
export function publish(suite: string, report: Report): void {
  const page = join(docs, 'performance.md');
  const content = `${report.markdown}\n\n\`npm run bench -- ${suite}\` on ${conditionsOf(report)}.`;
  writeFileSync(page, replaceSection(readFileSync(page, 'utf8'), suite, content));
  for (const [name, text] of Object.entries(report.files ?? {})) writeFileSync(join(docs, name), text);
}

function conditionsOf({ browser, packages }: Report): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${cpus()[0].model.trim()} (${availableParallelism()} cores, ${memory}, ${type()})`;
  const versions = packages.map((name) => `${name} ${versionOf(name)}`);
  return `${machine}, with ${[browser ?? `Node ${process.versions.node}`, ...versions].join(', ')}`;
}

function versionOf(name: string): string {
  return JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version;
}
