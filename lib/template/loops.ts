/** What `for` goes over. Nothing is an empty list, and a lone value, a string too, is a list of one. */
export function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value == null) return [];
  if (typeof value !== 'object') return [value];
  if ('forEach' in value && typeof value.forEach === 'function') {
    const items: unknown[] = [];
    value.forEach((item: unknown) => {
      items.push(item);
    });
    return items;
  }
  return Symbol.iterator in value ? [...(value as Iterable<unknown>)] : [value];
}

class LoopStatus {
  readonly #index: number;
  readonly #length: number;

  constructor(index: number, length: number) {
    this.#index = index;
    this.#length = length;
  }

  getLength(): number {
    return this.#length;
  }

  getIndex(): number {
    return this.#index;
  }

  isFirst(): boolean {
    return this.#index === 0;
  }

  isLast(): boolean {
    return this.#index === this.#length - 1;
  }
}

/** Each turn has its own, so that an async fragment still reads the right one. */
export const loopStatus = (index: number, length: number): LoopStatus => new LoopStatus(index, length);

export interface Range {
  from: number;
  step: number;
  has(value: number): boolean;
}

/** Both ends are included. A range that could never end is refused. */
export function rangeOf(start: unknown, end: unknown, stride: unknown): Range {
  const [from, to, step] = [Number(start), Number(end), Number(stride)];
  const has = (value: number) => (step > 0 ? value <= to : value >= to);
  const isEndless = has(from) && (from + step === from || to + step === to);
  if (!step || isEndless) throw new RangeError(`A loop from ${from} to ${to} step ${step} would never end`);
  return { from, step, has };
}
