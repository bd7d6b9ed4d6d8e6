import { readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as nextTask } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { expect, vi } from 'vitest';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { instrument } from './claims.js';

/**
 * Runs an example that has been written to a file, and checks the results that it states.
 * `bundling` says how its imports are resolved: by default, to the library's source.
 */
export async function runExample({ page, file, inNode }, bundling = browserBundleOptions('development')) {
  const { code, claims } = instrument(readFileSync(file, 'utf8'));
  const bundle = await bundleExample(realpathSync(file), code, {
    ...bundling,
    ...(inNode && { platform: 'node', packages: 'external' }),
  });

  const reached = new Set();
  const mismatches = [];
  const reports = [];
  const placeOf = (line) => `${page}:${line}`;

  // Compares at once, before a later statement changes the value, but never throws into the example.
  function observe(line, actual, expected) {
    const { kind, text } = claims.find((claim) => claim.line === line);
    reached.add(line);
    try {
      if (kind === '=>') expect(actual, placeOf(line)).toEqual(expected);
      if (kind === 'throws:') expect(actual, placeOf(line)).toContain(text);
    } catch (mismatch) {
      mismatches.push(mismatch);
    }
  }
  const report = (...parts) => reports.push(parts.map(String).join(' '));

  await (inNode ? runInNode : runInJsdom)(bundle, { file, observe, report });

  if (mismatches.length > 0) throw mismatches[0];
  for (const { line, kind, text } of claims) {
    expect(reached.has(line), `${placeOf(line)} is reached`).toBe(true);
    if (kind !== 'reports:') continue;
    expect(reports, placeOf(line)).toContainEqual(expect.stringContaining(text));
    const claimed = reports.findIndex((message) => message.includes(text));
    reports.splice(claimed, 1);
  }
  expect(reports, `errors reported by the example in ${page}`).toEqual([]);
}

async function bundleExample(file, contents, options) {
  const instrumented = {
    name: 'instrumented',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.[jt]s$/ }, ({ path }) =>
        path === file ? { contents, loader: 'ts' } : null,
      ),
  };
  const { outputFiles } = await build({
    ...options,
    // Imported for its effects, so the bundle has no exports and can be the body of a function.
    stdin: { contents: `import ${JSON.stringify(file)};`, resolveDir: dirname(file) },
    ignoreAnnotations: true,
    sourcemap: false,
    logLevel: 'silent',
    plugins: [instrumented, ...(options.plugins ?? [])],
  });
  return outputFiles[0].text;
}

async function runInJsdom(bundle, { observe, report }) {
  const virtualConsole = new VirtualConsole().on('error', report).on('jsdomError', report);
  const { window } = new JSDOM('<!doctype html>', {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole,
  });
  Object.assign(window, { observe, reportError: report });
  try {
    await window.eval(`(async () => { 'use strict';\n${bundle}})()`);
    await nextTask();
  } finally {
    window.close();
  }
}

async function runInNode(bundle, { file, observe, report }) {
  const program = `${file}.bundle.mjs`;
  writeFileSync(program, bundle);
  vi.stubGlobal('observe', observe);
  const consoleError = vi.spyOn(console, 'error').mockImplementation(report);
  try {
    await import(pathToFileURL(program).href);
    await nextTask();
  } finally {
    consoleError.mockRestore();
    vi.unstubAllGlobals();
  }
}
