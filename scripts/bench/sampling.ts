export interface Plan {
  /** Shown as progress. */
  title: string;
  warmups: number;
  samples: number;
}

/**
 * Measures every contender once a round, and returns each one's samples. The order rotates, so that drift in
 * the machine's speed, and whatever a contender leaves behind for the next, fall on all alike.
 */
export async function interleave<Contender, Sample>(
  contenders: readonly Contender[],
  { title, warmups, samples }: Plan,
  measure: (contender: Contender) => Sample | Promise<Sample>,
): Promise<Sample[][]> {
  const taken = contenders.map((): Sample[] => []);
  const rounds = warmups + samples;
  for (let round = 0; round < rounds; round++) {
    showProgress(title, round, rounds);
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      const sample = await measure(contenders[index]);
      if (round >= warmups) taken[index].push(sample);
    }
  }
  showProgress(title, rounds, rounds);
  return taken;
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

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
