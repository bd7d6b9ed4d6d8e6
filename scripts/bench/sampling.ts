export interface Plan {
  /** Shown as progress. */
  title: string;
  warmups: number;
  samples: number;
}

/**
 * Measures every contender once a round, and returns each one's samples. Both the first to go and the stride from
 * one to the next change with the round, so that drift in the machine's speed, and whatever a contender leaves
 * behind for the next, do not keep falling on the same one.
 */
export async function interleave<Contender, Sample>(
  contenders: readonly Contender[],
  { title, warmups, samples }: Plan,
  measure: (contender: Contender) => Sample | Promise<Sample>,
): Promise<Sample[][]> {
  const taken = contenders.map((): Sample[] => []);
  const strides = stridesThrough(contenders.length);
  const rounds = warmups + samples;
  for (let round = 0; round < rounds; round++) {
    showProgress(title, round, rounds);
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn * strides[round % strides.length]) % contenders.length;
      const sample = await measure(contenders[index]);
      if (round >= warmups) taken[index].push(sample);
    }
  }
  showProgress(title, rounds, rounds);
  return taken;
}

/** The strides that visit all of `count` places in a ring. */
function stridesThrough(count: number): number[] {
  const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));
  return Array.from({ length: count }, (_, index) => index + 1).filter(
    (stride) => commonDivisor(count, stride) === 1,
  );
}

/** A bar on a terminal; in a log, one line for each title. */
export function showProgress(title: string, done: number, total: number): void {
  if (process.stderr.isTTY) {
    const bar = done < total ? `${'█'.repeat(done).padEnd(total, '░')} ${title}` : '';
    process.stderr.write(`\r\x1b[K${bar}`);
  } else if (done === 0) {
    process.stderr.write(`[${process.uptime().toFixed(0)} s] ${title}\n`);
  }
}

/** The value that `share` of the values lie below, interpolated. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** Half the interquartile range, over the median, as `±4%`. */
export function spreadOf(values: readonly number[]): string {
  const half = (quantile(values, 0.75) - quantile(values, 0.25)) / 2;
  return `±${((100 * half) / median(values)).toFixed(0)}%`;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
