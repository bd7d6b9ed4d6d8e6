import { join } from 'node:path';
import * as esbuild from 'esbuild';
import esbuildPlugin from 'viewright/esbuild';
import * as vite from 'vite';
import { expect, it } from 'vitest';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { temporaryFolders } from '../support/temporary-folders.js';
import { writeFiles } from '../template/support.js';
import { viteConfig } from './bundlers.js';

const newFolder = temporaryFolders();
const REASON = '<span> is not closed before </div> on line 2.';
const untidy = { 'main.js': `export { default } from './page.marko';`, 'page.marko': '\n<div><span>a</div>' };

it("reports untidy HTML among esbuild's warnings, with its place", async () => {
  const { warnings } = await esbuild.build({
    ...browserBundleOptions('production', [esbuildPlugin()]),
    entryPoints: [join(writeFiles(newFolder(), untidy), 'main.js')],
    logLevel: 'silent',
  });
  expect(warnings).toMatchObject([
    { text: REASON, location: { file: expect.stringContaining('page.marko'), line: 2, column: 5 } },
  ]);
});

it("reports untidy HTML through Vite's logger, with its place", async () => {
  const warnings = [];
  await vite.build({
    ...viteConfig(writeFiles(newFolder(), untidy)),
    logLevel: 'warn',
    customLogger: { ...vite.createLogger('silent'), warn: (text) => warnings.push(text) },
    build: { lib: { entry: 'main.js', formats: ['es'] }, write: false },
  });
  expect(warnings).toEqual([expect.stringContaining(`page.marko:2:6: ${REASON}`)]);
});
