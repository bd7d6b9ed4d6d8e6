/**
 * What checked layouts cost the compiler. One generated app is type-checked against the package's declarations,
 * and against a copy of them in which every layout parameter is `unknown`.
 *
 *   npm run bench:types -- --runs 5
 */
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { compilerOptions, compilers, createProject, type Project } from '../../spec/types/project.js';

const VIEWS = 200;
const SECTIONS = 5;
const TARGET = 3;

/** Ten nodes: six listeners (in every other section one is inline), a list, a condition and two views. */
function section(view: number, index: number): string {
  const child = Math.max(view - 1 - index, 0);
  const onInput = index % 2 ? '(event) => this.note(event.data)' : "'edit'";
  return `{ tagName: 'section', className: { open, part${index}: true }, childViews: [
        { tagName: 'h2', content: this.props.title, id: 'title-${view}-${index}' },
        { tagName: 'label', className: 'field', childViews: [
          { tagName: 'span', content: 'Field ${view}.${index}' },
          { tagName: 'input', ref: 'field${index}', value: text, oninput: ${onInput}, 'onkeydown.enter': 'save${view}' },
        ] },
        open && { tagName: 'p', role: 'alert', style: { color: 'red' }, content: text, onclick: ['pick', ${index}] },
        { tagName: 'ul', childViews: items.map((item) => ({
          tagName: 'li', key: item.id, ondblclick: ['pick', item.id], childViews:
            { view: View${child}, title: item.label, item${child}: item, tone: 'warn', onpicked${child}: 'pick' },
        })) },
        { view: Button, value: 'Save ${view}.${index}', disabled: !open, action: 'save${view}' },
      ] }`;
}

function viewModule(view: number): string {
  const sections = Array.from({ length: SECTIONS }, (_, index) => index);
  const children = new Set(sections.map((index) => Math.max(view - 1 - index, 0)));
  children.delete(view);
  return `import { Button, Container, type View } from 'viewright';
${[...children].map((child) => `import { View${child} } from './view${child}.js';`).join('\n')}

interface Item { id: number; label: string }

export class View${view} extends Container<{
  props: { title: string; item${view}: Item; tone?: 'calm' | 'warn' };
  events: { picked${view}: [id: number]; saved: [text: string] };
}> {
  declare refs: { ${sections.map((index) => `field${index}: View`).join('; ')} };
  state = { items: [] as Item[], text: '', open: false };

  render() {
    const { items, text, open } = this.state;
    this.setLayout([
      ${sections.map((index) => section(view, index)).join(',\n      ')},
    ]);
  }

  edit(event: InputEvent) { this.note(event.data); }
  note(text: string | null) { this.update((state) => { state.text = text ?? ''; }); }
  pick(id: number) { this.invoke('picked${view}', id); }
  save${view}() { this.invoke('saved', this.state.text); }
}
`;
}

function configure(folder: string, options: object): void {
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { ...compilerOptions, ...options } }),
  );
}

function uncheckLayouts({ folder, declarations }: Project): void {
  // In an `unknown` layout, nothing types the parameters of inline functions.
  configure(folder, { noImplicitAny: false });
  const file = join(declarations, 'view/view.d.ts');
  const checked = readFileSync(file, 'utf8');
  const unchecked = checked.replace(/\b(setLayout|setHost)<.*/g, '$1(layout: unknown): this;');
  if (unchecked === checked) throw new Error(`Found no layout parameter in ${file}.`);
  writeFileSync(file, unchecked);
}

function createApp(): Project {
  const project = createProject();
  configure(project.folder, {});
  for (let view = 0; view < VIEWS; view++)
    writeFileSync(join(project.folder, `view${view}.ts`), viewModule(view));
  return project;
}

interface Run {
  /** The whole command. */
  seconds: number;
  /** The checker alone, without start-up and parsing. */
  checkSeconds: number;
  instantiations: number;
}

/** Throws if the app has a type error. */
function typeCheck(tsc: string, cwd: string): Run {
  const start = performance.now();
  const report = execFileSync(process.execPath, [tsc, '--extendedDiagnostics'], { cwd, encoding: 'utf8' });
  const figure = (name: string) => Number(report.match(new RegExp(`^${name}: +([\\d.]+)`, 'm'))?.[1]);
  return {
    seconds: (performance.now() - start) / 1000,
    checkSeconds: figure('Check time'),
    instantiations: figure('Instantiations'),
  };
}

function median(runs: Run[], figure: keyof Run): number {
  return runs.map((run) => run[figure]).sort((a, b) => a - b)[runs.length >> 1];
}

const runs = Number(parseArgs({ options: { runs: { type: 'string', default: '3' } } }).values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs needs a whole number above 0.');

const checkedApp = createApp();
const uncheckedApp = createApp();
try {
  uncheckLayouts(uncheckedApp);
  for (const [version, tsc] of Object.entries(compilers)) {
    const checked: Run[] = [];
    const unchecked: Run[] = [];
    for (let run = 0; run < runs; run++) {
      checked.push(typeCheck(tsc, checkedApp.folder));
      unchecked.push(typeCheck(tsc, uncheckedApp.folder));
    }
    const row = (figure: keyof Run) => {
      const [ours, base] = [median(checked, figure), median(unchecked, figure)];
      return { checked: +ours.toFixed(2), unknown: +base.toFixed(2), ratio: +(ours / base).toFixed(2) };
    };
    const total = row('seconds');
    console.log(`${version}, median of ${runs}: ${total.ratio} times (target: at most ${TARGET})`);
    console.table({
      seconds: total,
      'checker seconds': row('checkSeconds'),
      instantiations: row('instantiations'),
    });
    if (total.ratio > TARGET) process.exitCode = 1;
  }
} finally {
  for (const { folder } of [checkedApp, uncheckedApp]) rmSync(folder, { recursive: true });
}
