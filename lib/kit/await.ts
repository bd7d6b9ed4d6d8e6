import { Container, fromOwner, type Layout, View } from '../core.js';

export interface AwaitProps<Value> {
  /** The signal aborts when the result is no longer wanted. */
  load: (signal: AbortSignal) => Value | PromiseLike<Value>;
  /** It loads once, and again whenever one of these changes. */
  deps?: readonly unknown[];
  pending?: Layout;
  /** Without it, the value is shown as text or, if it is a module, as the view that is its default export. */
  resolved?: (value: Value) => Layout;
  /** Without it, the error goes to the nearest boundary. */
  rejected?: (error: Error) => Layout;
  /** Milliseconds after which it rejects with an error named `TimeoutError`. */
  timeout?: number;
}

type Outcome<Value> =
  { status: 'pending' } | { status: 'resolved'; value: Value } | { status: 'rejected'; error: Error };

const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

function showAsIs(value: unknown): Layout {
  const exported = (value as { default?: { prototype?: unknown } } | undefined)?.default;
  if (exported?.prototype instanceof View) return { view: exported };
  return Object(value) === value ? { content: value } : (value as Layout);
}

/** Shows `pending`, and then `resolved` or `rejected`. Those layouts belong to its owner. */
export class Await<Value = unknown> extends Container<{ props: AwaitProps<Value> }> {
  static module = 'Await';

  state: Outcome<Value> = { status: 'pending' };

  /** The deps that the state is for. */
  #deps: readonly unknown[] = this.props.deps ?? [];
  #loading: AbortController | undefined;
  #hasThrown = false;

  render(): void {
    const { deps = [], pending, resolved = showAsIs } = this.props;
    if (!sameItems(deps, this.#deps)) this.#reset(deps);
    const { state } = this;
    const layout =
      state.status === 'pending'
        ? pending
        : state.status === 'resolved'
          ? resolved(state.value)
          : this.#layoutFor(state.error);
    this.setHost({ 'aria-busy': state.status === 'pending' || undefined });
    this.setLayout(fromOwner(this, layout));
  }

  onUpdate(): Promise<void> | undefined {
    return this.state.status === 'pending' && !this.#loading ? this.#load() : undefined;
  }

  onPrefetch(): Promise<void> {
    return this.#load();
  }

  onDestroy(): void {
    this.#abandon();
  }

  /** An error that `rejected` does not take is thrown once. The next render takes the `pending` layout away. */
  #layoutFor(error: Error): Layout {
    const { rejected } = this.props;
    try {
      if (!rejected) throw error;
      return rejected(error);
    } catch (thrown) {
      if (this.#hasThrown) return undefined;
      this.#hasThrown = true;
      this.update(() => ({ status: 'rejected', error }));
      throw thrown;
    }
  }

  #abandon(): void {
    this.#loading?.abort();
    this.#loading = undefined;
  }

  #reset(deps: readonly unknown[]): void {
    this.#abandon();
    this.#deps = deps;
    this.#hasThrown = false;
    this.state = { status: 'pending' };
  }

  async #load(): Promise<void> {
    const { load, timeout } = this.props;
    const loading = new AbortController();
    const { signal } = loading;
    const expire = () =>
      loading.abort(new DOMException(`Await timed out after ${timeout} ms`, 'TimeoutError'));
    const timer = timeout ? setTimeout(expire, timeout) : undefined;
    this.#loading = loading;

    let outcome: Outcome<Value>;
    try {
      const value = await new Promise<Value>((resolve, reject) => {
        if (typeof load !== 'function') throw new TypeError('Await needs a function for "load"');
        signal.addEventListener('abort', () => reject(signal.reason));
        Promise.resolve(load(signal)).then(resolve, reject);
      });
      outcome = { status: 'resolved', value };
    } catch (error) {
      outcome = { status: 'rejected', error: error as Error };
    }
    clearTimeout(timer);
    if (this.#loading === loading) this.update(() => outcome);
  }
}
