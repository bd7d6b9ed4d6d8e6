import { project, suite } from './vitest.config.js';

/** The browser specs that run in Firefox and WebKit as well as in Chromium. */
const SPECS = [
  'spec/{demos,dom,hydrate,support}/**/*.browser.spec.js',
  'spec/kit/{bind,element,portal,transition}.browser.spec.js',
  'spec/kit/router*.browser.spec.js',
  'spec/kit/router/**/*.browser.spec.js',
  'spec/template/reordering.browser.spec.js',
];

const inEngine = (name) =>
  project(name, {
    include: SPECS,
    env: { SPEC_ENGINE: name },
    globalSetup: 'scripts/engines.ts',
    // A file's first test also starts the browser.
    testTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  });

export default suite([inEngine('firefox'), inEngine('webkit')]);
