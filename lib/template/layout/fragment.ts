import { delayOf, type Fragment } from '../async-fragment.js';
import { requestData } from '../provider.js';
import { type LayoutWriter, layoutOf } from './writer.js';

/**
 * An async fragment as an `Await` view, which the compiled module supplies. It loads again when its provider
 * or an argument changes. A provider that is written in place is new at each render, and does not count.
 */
export function layoutFragment(
  out: LayoutWriter,
  view: unknown,
  fragment: Fragment<LayoutWriter> & { isInline?: boolean },
): void {
  const { provider, method, arg = {}, renderBody, renderPlaceholder, renderError, renderTimeout } = fragment;
  function resolved(data: unknown) {
    try {
      return layoutOf((inner) => renderBody?.(inner, data), out);
    } catch (error) {
      if (!renderError) throw error;
      return layoutOf(renderError, out);
    }
  }

  const isPromise = typeof (provider as PromiseLike<unknown> | undefined)?.then === 'function';
  if (typeof provider !== 'function' && !isPromise && !method) {
    out.add(resolved(provider));
    return;
  }

  function rejected(error: Error) {
    const branch = (error?.name === 'TimeoutError' && renderTimeout) || renderError;
    if (!branch) throw error;
    return layoutOf(branch, out);
  }

  out.add({
    view,
    style: 'display:contents',
    load: (signal: AbortSignal) =>
      new Promise((resolve, reject) => requestData(fragment, () => ({ out, signal }), resolve, reject)),
    deps: [fragment.isInline || provider, method, ...Object.entries(arg).flat()],
    timeout: delayOf(fragment.timeout),
    pending: renderPlaceholder && layoutOf(renderPlaceholder, out),
    resolved,
    rejected: renderError || renderTimeout ? rejected : undefined,
  });
}
