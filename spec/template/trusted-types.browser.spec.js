import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { root } from '../../scripts/project.js';
import { openUrl } from '../support/browser.js';
import { serve } from './support.js';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
const RENDERER = `
  import { defineRenderer } from 'viewright/template';
  globalThis.raw = defineRenderer({ renderer: ({ html }, out) => out.write(html) });`;

async function bundle(contents, mode = 'production') {
  const stdin = { contents, resolveDir: root };
  const { outputFiles } = await build({ ...browserBundleOptions(mode), format: 'iife', stdin });
  return outputFiles[0].text;
}

async function open(contents, mode) {
  const script = await bundle(contents, mode);
  const url = await serve((request, response) => {
    const isScript = request.url === '/main.js';
    response.setHeader('content-security-policy', POLICY);
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(
      isScript ? script : '<!doctype html><main></main><svg></svg><script src="/main.js"></script>',
    );
  });
  return openUrl(url);
}

it.each(['production', 'development'])("places a renderer's result in every way, in %s", async (mode) => {
  const page = await open(RENDERER, mode);
  const placed = await page.evaluate(() => {
    const main = document.querySelector('main');
    const result = (html) => window.raw.render({ html });
    const old = result('<s>old</s>').replaceChildrenOf(main).getNode();
    result('<b>3</b>').insertBefore(old);
    result('<b>5</b>').insertAfter(old);
    result('<b>4</b>').replace(old);
    result('1<!--2-->').prependTo(main);
    result('<script>window.hasRun = true</script>').appendTo(main).getNode().remove();
    result('').appendTo(main);
    return [
      main.innerHTML,
      result('<tr><td>a</td></tr>').getNode().outerHTML,
      result('<circle/>').appendTo(document.querySelector('svg')).getNode() instanceof SVGElement,
      'hasRun' in window,
    ];
  });
  expect(placed).toEqual(['1<!--2--><b>3</b><b>4</b><b>5</b>', '<tr><td>a</td></tr>', true, false]);
});

it('shares the policy with views that show raw HTML', async () => {
  const page = await open(`${RENDERER}
    import { builder } from 'viewright';
    import { shownRaw } from 'viewright/template';
    const main = document.querySelector('main');
    builder.build({ tagName: 'p', childViews: [shownRaw('<i>view</i>')] }).placeIn(main);
    raw.render({ html: '<i>renderer</i>' }).appendTo(main);`);
  expect(await page.evaluate(() => [...document.querySelectorAll('i')].map((i) => i.textContent))).toEqual([
    'view',
    'renderer',
  ]);
});

it('renders strings from a browser bundle where there is no document', async () => {
  const worker = {};
  runInNewContext(await bundle(RENDERER), worker);
  expect([worker.raw.render({ html: '<b>a</b>' }).html, 'document' in worker]).toEqual(['<b>a</b>', false]);
});
