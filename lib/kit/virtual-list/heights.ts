/**
 * Where each row starts. A row has the usual height until it is given another, and the differences are summed in
 * a Fenwick tree: changing a height and finding a position both take logarithmic time.
 */
export class Heights {
  readonly count: number;
  readonly usual: number;
  readonly #known = new Map<number, number>();
  /** Entry `n` sums the differences of the `n & -n` rows before row `n`. Rows of one height need no tree. */
  #tree: Float64Array | undefined;

  constructor(count: number, usual: number) {
    this.count = count;
    this.usual = usual;
  }

  get total(): number {
    return this.startOf(this.count);
  }

  of(index: number): number {
    return this.#known.get(index) ?? this.usual;
  }

  set(index: number, height: number): void {
    const difference = height - this.of(index);
    this.#known.set(index, height);
    this.#tree ??= new Float64Array(this.count + 1);
    for (let entry = index + 1; entry <= this.count; entry += entry & -entry) this.#tree[entry] += difference;
  }

  startOf(index: number): number {
    let start = index * this.usual;
    if (this.#tree) for (let entry = index; entry > 0; entry -= entry & -entry) start += this.#tree[entry];
    return start;
  }

  /** The row at a position, or the nearest one. */
  indexAt(position: number): number {
    let index = 0;
    let start = 0;
    for (let step = 2 ** (31 - Math.clz32(this.count)); step >= 1; step /= 2) {
      if (index + step >= this.count) continue;
      const next = start + step * this.usual + (this.#tree?.[index + step] ?? 0);
      if (next > position) continue;
      index += step;
      start = next;
    }
    return index;
  }
}
