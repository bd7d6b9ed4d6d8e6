import { Container, fromOwner, type Layout, type LayoutProp, requestRender, View } from '../core.js';
import { type FedBy, replyOf } from '../internal.js';

export interface AwaitProps<Value> {
  /** The signal aborts when the result is no longer wanted. */
  load: (signal: AbortSignal) => Value | PromiseLike<Value>;
  /** It loads once, and again whenever one of these changes. */
  deps?: readonly unknown[];
  pending?: LayoutProp;
  /** Without it, the value is shown as text or, if it is a module, as the view that is its default export. */
  resolved?: ((value: Value) => LayoutProp) & FedBy<'load'>;
  /** Without it, the error goes to the nearest boundary. */
  rejected?: (error: Error) => LayoutProp;
  /** Milliseconds after which it rejects with an error named `TimeoutError`. */
  timeout?: number;
  /** While it loads again, the previous result stays on screen in place of `pending`. */
  keepPrevious?: boolean;
  /** On a server, the page's head and status do not wait for it. */
  defer?: boolean;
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
  /** The state holds a result that is shown only until the next one comes. */
  #isOutdated = false;
  #hasThrown = false;

  /** Loads again, as a change of `deps` would. */
  reload(): this {
    this.#reset(this.#deps);
    requestRender(this);
    return this;
  }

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
    this.setHost({ 'aria-busy': this.#isBusy || undefined });
    this.setLayout(fromOwner(this, layout));
  }

  onUpdate(): Promise<void> | undefined {
    return this.#isBusy && !this.#loading ? this.#load() : undefined;
  }

  onInitialize(): void {
    if (this.props.defer) replyOf(this)?.deferred.add(this);
  }

  onPrefetch(): Promise<void> {
    return this.#load();
  }

  onDestroy(): void {
    this.#abandon();
  }

  get #isBusy(): boolean {
    return this.state.status === 'pending' || this.#isOutdated;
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
    this.#isOutdated = !!this.props.keepPrevious && this.state.status === 'resolved';
    if (!this.#isOutdated) this.state = { status: 'pending' };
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
    if (this.#loading !== loading) return;
    this.#isOutdated = false;
    this.update(() => outcome);
  }
}
