/** Turns the timings of several apps into tables, with the spread of every figure. */
import { markdownTable } from './markdown.js';
import { geometricMean, median, quantile, spreadOf } from './sampling.js';
import type { Timing } from './timing.js';

/** One app's timings of one step, by round. A round may hold several. */
export type Rounds = Timing[][];

/** By step, then by app. */
type Results = Rounds[][];

/** A summary figure: the geometric mean, over the steps, of an app's median over that of the app at `base`. */
interface Measure {
  part: keyof Timing;
  base: number;
  /** Any shorter median counts as this many milliseconds. */
  floor?: number;
}

export interface Labels {
  apps: string[];
  steps: string[];
  /** The app that script times are a ratio to. Totals are a ratio to the first. */
  scriptBase: number;
}

const RESAMPLES = 1000;

const timesOf = (rounds: Rounds, part: keyof Timing) => rounds.flat().map((timing) => timing[part]);

function meanRatio(results: Results, app: number, { part, base, floor = 0 }: Measure): number {
  const timeOf = (rounds: Rounds) => Math.max(median(timesOf(rounds, part)), floor);
  return geometricMean(results.map((step) => timeOf(step[app]) / timeOf(step[base])));
}

/** A bootstrap. Whole rounds are drawn, the same for every app, since a round's timings share the machine's mood. */
function resamplesOf(results: Results): Results[] {
  let seed = 1;
  function draw(count: number): number {
    seed = (seed * 16807) % 2147483647;
    return seed % count;
  }
  return Array.from({ length: RESAMPLES }, () =>
    results.map((step) => {
      const drawn = step[0].map(() => draw(step[0].length));
      return step.map((rounds) => drawn.map((round) => rounds[round]));
    }),
  );
}

/** A summary and a table for each part of the timings, and each app's mean ratio for the total. */
export function compareApps(
  results: Results,
  { apps, steps, scriptBase }: Labels,
): { tables: string[]; totals: number[] } {
  const total: Measure = { part: 'total', base: 0 };
  const measures: Record<string, Measure> = {
    [`Total over ${apps[0]}`]: total,
    [`Script over ${apps[scriptBase]}`]: { part: 'script', base: scriptBase },
    'The same, 1 ms floor': { part: 'script', base: scriptBase, floor: 1 },
  };
  const resamples = resamplesOf(results);

  function summaryOf(app: number, measure: Measure): string {
    const ratio = meanRatio(results, app, measure).toFixed(2);
    if (app === measure.base) return ratio;
    const ratios = resamples.map((resample) => meanRatio(resample, app, measure));
    return `${ratio} (${[0.025, 0.975].map((share) => quantile(ratios, share).toFixed(2)).join('–')})`;
  }

  function tableOf(heading: string, part: keyof Timing): string {
    const cellOf = (times: number[]) => `${median(times).toFixed(2)} ${spreadOf(times)}`;
    const rows = results.map((step, at) => [
      steps[at],
      ...step.map((rounds) => cellOf(timesOf(rounds, part))),
    ]);
    return markdownTable([heading, ...apps], rows);
  }

  const summary = markdownTable(
    ['Geometric mean (95% interval)', ...Object.keys(measures)],
    apps.map((title, app) => [title, ...Object.values(measures).map((measure) => summaryOf(app, measure))]),
  );
  return {
    tables: [summary, tableOf('Script and layout, ms', 'total'), tableOf('Script alone, ms', 'script')],
    totals: apps.map((_, app) => meanRatio(results, app, total)),
  };
}
