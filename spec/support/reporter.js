import { DefaultReporter } from 'vitest/node';

/** Reports failures, the tests that were left out with their reasons, and the totals. */
export class ShortReporter extends DefaultReporter {
  /** No line for each file. A failure is given in full at the end. */
  printTestModule() {}

  onTestRunEnd(modules, ...rest) {
    const byReason = new Map();
    for (const module of modules) {
      for (const test of module.children.allTests('skipped')) {
        // One that a filter passed over has no note.
        const { note } = test.result();
        if (!note) continue;
        const heading = `Left out of ${module.project.name}, because ${note}:`;
        byReason.set(heading, [
          ...(byReason.get(heading) ?? []),
          `  ${module.relativeModuleId} > ${test.fullName}`,
        ]);
      }
    }
    for (const heading of [...byReason.keys()].sort())
      this.log([heading, ...byReason.get(heading).sort()].join('\n'));
    super.onTestRunEnd(modules, ...rest);
  }
}
