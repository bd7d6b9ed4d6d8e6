import { parseArgs } from 'node:util';
import { buildPackage } from './bundle.js';
import { publish } from './publish.js';
import { choose, type Options, type Suite } from './suite.js';
import { events } from './suites/events.js';
import { forms } from './suites/forms.js';
import { hydration } from './suites/hydration.js';
import { memory } from './suites/memory.js';
import { scaling } from './suites/scaling.js';
import { server } from './suites/server.js';
import { size } from './suites/size.js';
import { table } from './suites/table.js';
import { templates } from './suites/templates.js';
import { virtual } from './suites/virtual.js';

/** Each has a section of the same name in docs/performance.md. */
const SUITES: Record<string, Suite> = {
  table,
  forms,
  memory,
  scaling,
  virtual,
  events,
  templates,
  server,
  hydration,
  size,
};

function readCommandLine(): { names: string[]; options: Options; write: boolean } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      apps: { type: 'string' },
      ops: { type: 'string' },
      samples: { type: 'string' },
      profile: { type: 'boolean' },
      why: { type: 'boolean' },
      write: { type: 'boolean' },
    },
  });
  const { apps, ops, samples, profile, why, write = false } = values;
  if (samples !== undefined && !/^[1-9]\d*$/.test(samples)) {
    throw new Error(`--samples is "${samples}", but must be a whole number above zero.`);
  }
  if (write && (apps || ops || profile)) {
    throw new Error('--write publishes whole suites, so it cannot go with --apps, --ops or --profile.');
  }
  const count = samples ? Number(samples) : undefined;
  return {
    names: profile && positionals.length === 0 ? ['table'] : positionals,
    options: { apps: apps?.split(','), ops: ops?.split(','), samples: count, profile, why },
    write,
  };
}

try {
  const { names, options, write } = readCommandLine();
  const suites = choose('suite', SUITES, names);
  buildPackage();
  for (const [name, suite] of suites) {
    const report = await suite(options);
    console.log(`\n## ${name}\n\n${report.markdown}\n`);
    if (write) publish(name, report);
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
