/** Edits between two words, where swapping two neighbouring letters counts as one. */
function distance(a: string, b: string): number {
  const rows = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  rows[0] = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? rows[i - 2][j - 2] + 1 : Number.POSITIVE_INFINITY,
      );
    }
  }
  return rows[a.length][b.length];
}

/** The known name that is fewest edits away, if that is fewer than `tooFar`. Letter case costs none. */
export function nearest(
  written: string,
  known: Iterable<string>,
  tooFar: number = Math.min(4, 2 + Math.floor(written.length / 4)),
): string | undefined {
  let best: string | undefined;
  for (const name of known) {
    if (name === written || Math.abs(name.length - written.length) >= tooFar) continue;
    const edits = distance(written.toLowerCase(), name.toLowerCase());
    if (edits < tooFar) [best, tooFar] = [name, edits];
  }
  return best;
}
