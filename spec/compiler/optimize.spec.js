// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are templates
import { join } from 'node:path';
import fc from 'fast-check';
import * as core from 'viewright';
import { hydrate } from 'viewright/hydrate';
import * as preplanning from 'viewright/preplan';
import { renderToString } from 'viewright/server';
import { load } from 'viewright/template';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { providedModules } from '../../lib/compiler/loader.js';
import { Outline } from '../../lib/layout/outline.js';
import { captureWarnings, click, find, findAll, markup, mount, scratch } from '../support/dom.js';
import { temporaryFolders } from '../support/temporary-folders.js';
import { writeFiles } from '../template/support.js';
import { data, includedFiles, template } from './random/templates.js';

// Node would give a loaded template the built core, where the specs run its source.
providedModules.set('viewright', core).set('viewright/preplan', preplanning);

// For a longer search: SEED=7 RUNS=5000 npx vitest run compiler/optimize --testTimeout 0
const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 20);

const folder = writeFiles(temporaryFolders()(), {
  ...includedFiles,
  'row.marko': '<li><b>${data.id}</b></li>',
  'pair.marko': '<dt key="${data.id}">${data.id}</dt><dd>of ${data.id}</dd>',
  'panel.marko': 'class {}\n<header>${this.slot("top")}</header><main>${this.slot()}</main>',
});
const compile = (source, optimize) =>
  load(join(folder, 'page.marko'), source, { writeToDisk: false, optimize });

/** Returns a function that counts the pieces made from a ready plan since it was last called. */
function watchPlans() {
  const spy = vi.spyOn(Outline.prototype, 'fill');
  onTestFinished(() => spy.mockRestore());
  return () => {
    const count = spy.mock.results.filter(({ type, value }) => type === 'return' && value).length;
    spy.mockClear();
    return count;
  };
}

/** The markup after each input, and which of the elements so far stand in it. */
function history(view, inputs) {
  const seen = new Map();
  return inputs.map((input) => {
    view.setProps(input);
    core.flush();
    const elements = findAll(view, '*');
    for (const element of elements) if (!seen.has(element)) seen.set(element, seen.size);
    return [markup(view), elements.map((element) => seen.get(element))];
  });
}

function expectSameHistory(source, inputs) {
  const [plain, optimised] = [false, true].map((optimize) => {
    const view = mount({ view: compile(source, optimize), props: inputs[0] });
    const steps = history(view, inputs);
    view.destroy();
    return steps;
  });
  expect(optimised).toEqual(plain);
}

describe('random templates', () => {
  it('give the same DOM and keep the same elements as views, most of them from plans', () => {
    const takePlans = watchPlans();
    let planned = 0;
    const property = fc.property(template, data, data, data, (source, ...inputs) => {
      expectSameHistory(`class {}\n${source}`, inputs);
      if (takePlans() > inputs.length) planned += 1;
    });
    fc.assert(property, { seed, numRuns });
    expect(planned).toBeGreaterThan(numRuns / 2);
  });

  it('give the same plain nodes from layout()', () => {
    const property = fc.property(template, data, (source, input) => {
      const [plain, optimised] = [false, true].map((optimize) => compile(source, optimize).layout(input));
      expect(optimised).toStrictEqual(plain);
      expect(JSON.stringify(optimised)).toBe(JSON.stringify(plain));
    });
    fc.assert(property, { seed, numRuns });
  });

  it('give the same HTML on the server, and hydrate it', async () => {
    const warnings = captureWarnings();
    const property = fc.asyncProperty(template, data, async (source, props) => {
      const outcomes = [];
      for (const optimize of [false, true]) {
        const layout = { view: compile(`class {}\n${source}`, optimize), props };
        const container = scratch();
        const html = await renderToString(layout, { hydratable: true });
        container.innerHTML = html;
        const served = findAll(container, '*');
        const view = hydrate(layout, container);
        const kept = findAll(container, '*').map((element) => served.indexOf(element));
        outcomes.push([html, markup(view), kept, warnings.splice(0)]);
        view.destroy();
      }
      expect(outcomes[1]).toEqual(outcomes[0]);
    });
    await fc.assert(property, { seed, numRuns: Math.ceil(numRuns / 2) });
  });
});

describe('an optimised view', () => {
  const lists = [[1, 2, 3], [3, 1], [2, 3, 4, 1], []].map((ids) => ({ ids }));

  it.each([
    ['keyed rows', '<ul><li for="id in input.ids" key="${id}"><b>${id}</b></li></ul>'],
    ['keyed rows in a conditional', '<for|id| of=input.ids><p if="id ne 2" key="${id}">${id}</p></for>'],
    [
      'elements that follow a key',
      '<for|id| of=input.ids><i>a</i><p key="${id}">${id}</p><b>${id}</b></for>',
    ],
    [
      'a key that comes and goes',
      '<div><p key="${input.ids[2]}">a</p><p>${input.ids[0]}</p></div><hr if="true"/>',
    ],
    ['keys in an include', '<for|id| of=input.ids><include template="./pair.marko" id="${id}"/></for>'],
    ['a template as a tag', 'import Row from "./row.marko";\n<for|id| of=input.ids><Row id="${id}"/></for>'],
    [
      'a key on a template',
      'import Row from "./row.marko";\n<ul><for|id| of=input.ids><Row key="${id}" id="${id}"/></for></ul>',
    ],
    [
      'slots',
      'import Panel from "./panel.marko";\n<Panel><h1 slot="top">${input.ids[0]}</h1><p>${input.ids[1]}</p></Panel>',
    ],
    [
      'markup that may be text',
      '<def function="b()"><b>b</b></def><p><i>${input.ids[2] ? b() : "none"}</i></p>',
    ],
    ['markup as a string', '<def function="b()"><b>${input.ids[0]}</b></def><p>${String(b())}</p>'],
    [
      'variables between elements',
      '<p><var name="n" value="1"/><b>$n</b><assign var="n" value="input.ids[0]"/><i>$n</i></p>',
    ],
    ['refs in keyed rows', '<p for="id in input.ids" key="${id}"><b ref="cell">${id}</b></p>'],
  ])('keeps the same elements with %s', (_, source) => {
    const takePlans = watchPlans();
    expectSameHistory(`class {}\n${source}`, lists);
    expect(takePlans()).toBeGreaterThan(0);
  });

  it('evaluates each expression once, in the order written', () => {
    const source = `class {}
      <p title="\${input.note(1)}" id="a\${input.note(2)}"><b>\${input.note(3)}</b>
      <i lang="\${input.note(4)}"><u if="input.note(5)">\${input.note(6)}</u></i><s>\${input.note(7)}</s></p>`;
    const notes = [];
    mount({ view: compile(source, true), note: (step) => notes.push(step) });
    expect(notes).toEqual([1, 2, 3, 4, 5, 6, 7]);
  });

  it('runs listeners, and leaves a function its name', () => {
    const source = `class { add(step) { this.sum = step; } }
      <p><b on-click("add", input.step)>a</b></p>`;
    const view = mount({ view: compile(source, true), step: 3 });
    click(find(view, 'b'));
    expect(view.sum).toBe(3);
    const [node] = compile('<i on-click.stop(() => {})>b</i>', true).layout();
    expect(node['onclick.stop'].name).toBe('onclick.stop');
  });

  it.each([
    ['a URL that varies', '<p><a href="${input.url}">a</a></p>', /javascript:/],
    ['a fixed URL', '<p><a href="javascript:a()">a</a></p>', /javascript:/],
    ['a repeated ref', '<p><b ref="a"/><i ref="a"/></p>', /duplicate ref/],
    ['a repeated key', '<p for="id in [1, 1]" key="${id}">a</p>', /duplicate key/],
    ['a modifier', '<p on-click.nope("render")>a</p>', /unknown modifier/],
  ])('throws the same error for %s', async (_, source, message) => {
    const [plain, optimised] = await Promise.all(
      [false, true].map(async (optimize) => {
        const layout = { view: compile(`class {}\n${source}`, optimize), url: 'javascript:a()' };
        try {
          await renderToString(layout);
        } catch (error) {
          return error.message;
        }
      }),
    );
    expect(optimised).toMatch(message);
    expect(optimised).toBe(plain);
  });

  it('gives plain nodes to a setLayout of its own', () => {
    const source = `class { setLayout(layout) { this.given = layout; return super.setLayout(layout); } }
      <p for="id in [1]"><b>\${id}</b></p>`;
    const [plain, optimised] = [false, true].map(
      (optimize) => mount({ view: compile(source, optimize) }).given,
    );
    expect(optimised).toStrictEqual(plain);
  });

  it.each([
    ['a scriptlet', '<p><b>a{% if (input.ids[2]) { %}</b><i>b{% } %}</i></p>'],
    ['code that uses out', '<p><b title="${out.write(1) && 2}">${input.ids[0]}</b></p>'],
  ])('is left plain with %s', (_, source) => {
    const takePlans = watchPlans();
    expectSameHistory(`class {}\n${source}`, lists);
    expect(takePlans()).toBe(0);
  });
});
