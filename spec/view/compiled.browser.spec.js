import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { root } from '../../scripts/project.js';
import { openPage } from '../support/browser.js';

/** Bundles TypeScript with the library, runs it in a page, and resolves to its `result`. */
async function run(contents, mode, options) {
  const stdin = { contents, loader: 'ts', resolveDir: root };
  const { outputFiles } = await build({
    ...browserBundleOptions(mode),
    stdin,
    format: 'iife',
    globalName: 'bundle',
    sourcemap: false,
    ...options,
  });
  const page = await openPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  return page.evaluate(() => window.bundle.result);
}

describe.each(['development', 'production'])('an app bundled for %s', (mode) => {
  it.each([true, false])(
    'has state as a class field with useDefineForClassFields: %s',
    async (useDefineForClassFields) => {
      const app = `
      import { builder, Container, flush } from 'viewright';
      class Counter extends Container<{ props: { step: number } }> {
        static defaults = { step: 2 };
        state = { count: this.props.step };
        render() { this.setLayout({ tagName: 'button', content: this.state.count, onclick: 'raise' }); }
        raise() { this.update((state) => { state.count += this.props.step; }); }
      }
      export const result = [builder.build({ view: Counter }), new Counter({ step: 5 })].map((view) => {
        const button = view.placeIn(document.body).getNode().querySelector('button');
        button.click();
        flush();
        return button.textContent;
      });`;
      expect(await run(app, mode, { tsconfigRaw: { compilerOptions: { useDefineForClassFields } } })).toEqual(
        ['4', '10'],
      );
    },
  );

  it.each([
    ['Map', "set('a', 1)"],
    ['Set', "add('a')"],
  ])('says how to enable a %s in state when minified, and then takes it', async (collection, change) => {
    const app = `
      import { enableMapSet } from 'immer';
      import { Container } from 'viewright';
      class Bag extends Container { state = { items: new ${collection}() }; }
      const bag = new Bag();
      function fill() {
        try { bag.update((state) => { state.items.${change}; }); } catch (error) { return error.message; }
        return bag.state.items.size;
      }
      export const result = [fill(), enableMapSet() ?? fill()];`;
    expect(await run(app, mode, { minify: true })).toEqual([expect.stringContaining('enableMapSet()'), 1]);
  });
});
