import fc from 'fast-check';
import { builder, Container } from 'viewright';
import { hydrate } from 'viewright/hydrate';
import { preplan } from 'viewright/preplan';
import { renderToString } from 'viewright/server';
import vitePlugin from 'viewright/vite';
import { expect, it } from 'vitest';
import { captureWarnings, click, findAll, reported, scratch } from '../support/dom.js';
import { frames, renders, valueIn } from './random-source.js';

// For a longer search: SEED=7 RUNS=5000 npx vitest run tooling/random-source --testTimeout 0
const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 80);

class Frame extends Container {
  render() {
    this.setLayout([{ tagName: 'span', childViews: this.slot('side') }, this.slot()]);
  }
}

const moduleFor = (render) => `export default class Page extends Base { render() { ${render} } }`;

async function optimised(source) {
  const context = { resolve: async (id) => ({ id }) };
  return (await vitePlugin({ optimize: true }).transform.call(context, source, '/page.js'))?.code ?? source;
}

/** The view that a module exports, with a log of all that it does. */
function load(source) {
  const program = { log: [], frame: undefined };
  class Base extends Container {
    heard(value) {
      program.log.push(['heard', typeof value === 'object' ? value.type : value]);
    }
  }
  function take(kind, id) {
    program.log.push(`${kind} ${id}`);
    return valueIn(program.frame, kind, id);
  }
  const body = source
    .replace(/import \{ preplan as (\w+) \} from "viewright\/preplan"/, 'const $1 = preplan')
    .replace('export default', 'return');
  const run = new Function('Base', 'Frame', 'take', 'preplan', `'use strict'; ${body}`);
  return Object.assign(program, { Page: run(Base, Frame, take, preplan) });
}

function outcomeOf(action) {
  try {
    return { value: action(), reported: reported().map(String) };
  } catch (error) {
    return { thrown: String(error), reported: reported().map(String) };
  }
}

/** Elements go by the order in which they were first seen, so that equal accounts mean equal identity. */
function observer(container, program) {
  const numbers = new Map();
  const numberOf = (node) => numbers.get(node) ?? numbers.set(node, numbers.size).get(node);
  const describe = (node) => ({
    number: numberOf(node),
    tag: `${node.namespaceURI} ${node.localName}`,
    attributes: Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value])),
    value: node.value,
    html: node.innerHTML.replace(/<!--.*?-->/g, '').replace(/<([\w-]+) (?:[^">]|"[^"]*")*>/g, '<$1>'),
  });
  return (view) => {
    const elements = findAll(container, '*');
    const described = elements.map(describe);
    for (const element of elements.slice(0, 20)) click(element);
    const refs = Object.entries(view?.refs ?? {}).map(([name, ref]) => [
      name,
      ref && numberOf(ref.getNode()),
    ]);
    return { elements: described, refs: Object.fromEntries(refs), log: program.log.splice(0) };
  };
}

/** All that can be seen of a program that `begin` starts, and that then renders each further frame. */
function accountOf(program, history, begin) {
  const container = scratch();
  const observe = observer(container, program);
  let view;
  const account = history.map((frame) => {
    program.frame = frame;
    const outcome = outcomeOf(() => {
      if (view) view.refresh();
      else view = begin(container, observe);
    });
    return { ...outcome, ...observe(view) };
  });
  view?.destroy();
  container.remove();
  return account;
}

function serve(program, frame, options) {
  program.frame = frame;
  const outcome = outcomeOf(() => renderToString({ view: program.Page }, options));
  return { ...outcome, log: program.log.splice(0) };
}

const inBrowser = (program, history) =>
  accountOf(program, history, (container) => builder.build({ view: program.Page }).placeIn(container));

const hydrated = (program, history, html) =>
  accountOf(program, history, (container, observe) => {
    container.innerHTML = html;
    observe();
    return hydrate({ view: program.Page }, container);
  });

it('changes nothing that can be seen of a random layout: in the DOM, on the server or in hydration', async () => {
  captureWarnings();
  const seen = { optimised: 0, shown: 0, failed: 0, hydrated: 0 };
  const property = fc.asyncProperty(
    renders,
    fc.array(frames, { minLength: 4, maxLength: 4 }),
    async (render, history) => {
      const source = moduleFor(render);
      const code = await optimised(source);
      const [plain, fast] = [source, code].map(load);
      const expected = inBrowser(plain, history);
      expect(inBrowser(fast, history)).toEqual(expected);

      for (const frame of history) expect(serve(fast, frame)).toEqual(serve(plain, frame));
      const page = serve(plain, history[0], { hydratable: true });
      expect(serve(fast, history[0], { hydratable: true })).toEqual(page);
      const start = history.slice(0, 2);
      if (page.value) expect(hydrated(fast, start, page.value)).toEqual(hydrated(plain, start, page.value));

      seen.optimised += code !== source;
      seen.shown += expected.some(({ elements }) => elements.length > 2);
      seen.failed += expected.some(({ thrown }) => thrown);
      seen.hydrated += !!page.value;
    },
  );
  await fc.assert(property, { seed, numRuns });
  for (const [name, count] of Object.entries(seen)) expect(count, name).toBeGreaterThan(numRuns / 5);
});
