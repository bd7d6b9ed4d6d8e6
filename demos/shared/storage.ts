/** `unreadable`: something is stored that is not ours. `unavailable`: the browser refuses storage. */
export type StorageProblem = 'unreadable' | 'unavailable';

interface Format<Value> {
  key: string;
  version: number;
  /** What is stored is `{ version, [field]: value }`. */
  field: string;
  isValid(value: unknown): value is Value;
}

/** One value in localStorage, with a format version. */
export class Saved<Value> {
  readonly #format: Format<Value>;

  constructor(format: Format<Value>) {
    this.#format = format;
  }

  /** Gives neither if nothing is stored yet. */
  load(): { value?: Value; problem?: StorageProblem } {
    let text: string | null;
    try {
      text = localStorage.getItem(this.#format.key);
    } catch {
      return { problem: 'unavailable' };
    }
    if (text === null) return {};
    const value = this.#parse(text);
    return value === undefined ? { problem: 'unreadable' } : { value };
  }

  /** Never replaces what it cannot read: that may be a newer version's data, or worth repairing. */
  save(value: Value): StorageProblem | undefined {
    return this.load().problem ?? this.overwrite(value);
  }

  overwrite(value: Value): StorageProblem | undefined {
    const { key, version, field } = this.#format;
    try {
      localStorage.setItem(key, JSON.stringify({ version, [field]: value }));
      return undefined;
    } catch {
      return 'unavailable';
    }
  }

  /** An event with no key means that another tab cleared everything. */
  isChangedBy(event: StorageEvent): boolean {
    return event.key === null || event.key === this.#format.key;
  }

  #parse(text: string): Value | undefined {
    const { version, field, isValid } = this.#format;
    try {
      const stored = JSON.parse(text);
      const value: unknown = stored[field];
      return stored.version === version && isValid(value) ? value : undefined;
    } catch {
      return undefined;
    }
  }
}
