import { execFileSync } from 'node:child_process';
import { root } from '../../project.js';
import { bundle } from '../bundle.js';
import { markdownTable } from '../markdown.js';
import type { Suite } from '../suite.js';

/** Goes before the bundle, because lit-html looks for a document as it loads. */
const DOM_GLOBALS = `
  import { JSDOM } from 'jsdom';
  for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(new JSDOM().window))) {
    if (!(name in globalThis)) Object.defineProperty(globalThis, name, property);
  }`;

/** Runs in a Node process of its own, so that both sides have the same engine and the real EventEmitter. */
export const events: Suite = async ({ samples = 15 }) => {
  const { code } = await bundle(
    `import { measure } from './workloads/events.js';
     console.log(JSON.stringify(await measure(${samples})));`,
    { external: ['node:events'], banner: { js: DOM_GLOBALS } },
  );
  const output = execFileSync(process.execPath, ['--input-type=module'], {
    cwd: root,
    input: code,
    encoding: 'utf8',
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const [emit, invoke, emitAlongChain, fire]: number[] = JSON.parse(output);
  const row = (title: string, ours: number, theirs: number) => [
    title,
    ours.toFixed(1),
    theirs.toFixed(1),
    (ours / theirs).toFixed(2),
  ];
  return {
    markdown: markdownTable(
      ['ns a call', 'Viewright', 'EventEmitter', 'Ratio'],
      [
        row("`invoke` to an owner's method", invoke, emit),
        row('`fire` through ten parents', fire, emitAlongChain),
      ],
    ),
    packages: ['jsdom'],
  };
};
