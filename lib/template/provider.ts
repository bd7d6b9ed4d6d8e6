export interface ProviderOptions {
  /** A function, a promise or the data itself. */
  provider: unknown;
  arg?: object;
  /** The provider is an object, and this is its method to call. */
  method?: string;
  /** `this` for a provider function. */
  scope?: unknown;
  name?: string;
}

type Provider = (this: unknown, ...args: unknown[]) => unknown;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/**
 * Asks a provider for its data; it may answer at once, and more than once. A function of one parameter gets
 * a callback, and any other gets the arguments and a callback. Either may return data or a promise instead.
 */
export function requestData(
  { provider, arg, method, scope, name }: ProviderOptions,
  context: () => { out: unknown; signal: AbortSignal },
  resolve: (data: unknown) => void,
  reject: (error: unknown) => void,
): void {
  const source = method ? (provider as Record<string, unknown> | undefined)?.[method] : provider;
  let result = source;
  try {
    if (typeof source === 'function') {
      const callback = (error: unknown, data: unknown) => (error ? reject(error) : resolve(data));
      const args = source.length === 1 ? [callback] : [{ ...context(), ...arg }, callback];
      result = (source as Provider).apply(method ? provider : scope, args);
      if (result === undefined) return;
    } else if (method) {
      throw new TypeError(`The data provider of the async fragment (${name}) has no method "${method}"`);
    }
  } catch (error) {
    reject(error);
    return;
  }
  if (isThenable(result)) result.then(resolve, reject);
  else resolve(result);
}
