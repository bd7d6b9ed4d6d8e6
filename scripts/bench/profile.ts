import type { Page } from 'playwright-core';
import { sessionOf } from './browser.js';
import { markdownTable } from './markdown.js';

const INTERVAL_MICROSECONDS = 100;
const SHOWN = 20;
const NOT_SCRIPT = new Set(['(root)', '(idle)', '(program)']);

export type Profiler = ReturnType<typeof createProfiler>;

/**
 * Adds up the self time of each function over several recordings of pages that run `code`, unminified. Given the
 * code's `sourceURL`, it leaves out the pages' other scripts.
 */
export function createProfiler(code: string, sourceURL?: string) {
  const modules = modulesByLine(code);
  const selfTimes = new Map<string, number>();
  let recordings = 0;

  return {
    async record<T>(page: Page, work: () => Promise<T>): Promise<T> {
      const session = await sessionOf(page);
      await session.send('Profiler.enable');
      await session.send('Profiler.setSamplingInterval', { interval: INTERVAL_MICROSECONDS });
      await session.send('Profiler.start');
      const result = await work();
      const { nodes, samples = [], timeDeltas = [] } = (await session.send('Profiler.stop')).profile;
      const frames = new Map(nodes.map((node) => [node.id, node.callFrame]));
      samples.forEach((id, index) => {
        const frame = frames.get(id);
        if (!frame || NOT_SCRIPT.has(frame.functionName)) return;
        if (sourceURL && frame.url && frame.url !== sourceURL) return;
        const place = frame.url ? modules[frame.lineNumber] : 'browser';
        const name = `${frame.functionName || '(anonymous)'}, ${place}`;
        selfTimes.set(name, (selfTimes.get(name) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000);
      });
      recordings++;
      return result;
    },

    report(title: string): string {
      const ranked = [...selfTimes].sort(([, a], [, b]) => b - a);
      const total = ranked.reduce((sum, [, time]) => sum + time, 0);
      const rows = [['All', total] as const, ...ranked.slice(0, SHOWN)].map(([name, time]) => [
        name,
        (time / recordings).toFixed(3),
        `${((100 * time) / total).toFixed(1)}%`,
      ]);
      return markdownTable([title, 'Self ms', 'Share'], rows);
    },
  };
}

/** esbuild heads each module of an unminified bundle with a comment that holds its path. */
function modulesByLine(code: string): string[] {
  let module = '';
  return code.split('\n').map((line) => {
    module = /^ *\/\/ (?:dist\/production\/|node_modules\/)?(\S+)$/.exec(line)?.[1] ?? module;
    return module;
  });
}
