import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureChromium } from './chromium.js';
import { root } from './project.js';

// `npx vitest` and editors look for a configuration in the root only. Git ignores this pointer to the real one.
writeFileSync(join(root, 'vitest.config.js'), "export { default } from './spec/vitest.config.js';\n");

try {
  console.log(`Browser tests use ${ensureChromium()}`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
