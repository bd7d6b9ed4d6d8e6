import { findProgram, installDebianPackages, isRootOnDebian } from './programs.js';

/** Firefox from FIREFOX_BIN, else from PATH. */
export function findFirefox(): string | undefined {
  return findProgram(['firefox-esr', 'firefox'], 'FIREFOX_BIN');
}

/** WebKitGTK's WebDriver server, which knows where its browser is, and the display that it needs. */
export function findWebKit(): { driver: string; xvfb: string } | undefined {
  const driver = findProgram(['WebKitWebDriver']);
  const xvfb = findProgram(['Xvfb']);
  return driver && xvfb ? { driver, xvfb } : undefined;
}

const ENGINES = {
  firefox: {
    find: findFirefox,
    needed: 'firefox-esr or firefox on PATH, or FIREFOX_BIN',
    packages: ['firefox-esr'],
  },
  webkit: {
    find: findWebKit,
    needed: 'WebKitWebDriver and Xvfb on PATH, and so Linux',
    packages: ['webkit2gtk-driver', 'xvfb'],
  },
};

export type Engine = keyof typeof ENGINES;

/** Installs the engine if the machine lacks it, or says how to. */
export function ensureEngine(engine: Engine): void {
  const { find, needed, packages } = ENGINES[engine];
  if (!find() && isRootOnDebian()) installDebianPackages(packages);
  if (find()) return;
  throw new Error(
    `The ${engine} tests need ${needed}. On Debian: apt-get install ${packages.join(' ')}\n` +
      `To run the other engine alone: npm run test:engines -- --project='!${engine}'`,
  );
}

/** Vitest calls this once for each engine that has specs to run. */
export function setup({ name }: { name: Engine }): void {
  ensureEngine(name);
}
