import { timeoutError } from '../html/errors.js';
import { type AsyncWriter, DEFAULT_TIMEOUT } from '../html/writer.js';
import { type ProviderOptions, requestData } from './provider.js';
import { reorderingOf } from './reordering.js';

export interface Fragment<Writer> extends ProviderOptions {
  /** In milliseconds. 10,000 by default; 0 for no limit. */
  timeout?: number;
  clientReorder?: boolean;
  showAfter?: string;
  renderBody?(out: Writer, data: unknown): void;
  renderPlaceholder?(out: Writer): void;
  renderError?(out: Writer): void;
  renderTimeout?(out: Writer): void;
}

type Outcome = (out: AsyncWriter) => void;

/** The longest delay that `setTimeout` honours. */
const MAX_DELAY = 2 ** 31 - 1;

/** The delay of a fragment's timer, if it has one. */
export function delayOf(timeout: number | undefined): number | undefined {
  const delay = Number(timeout ?? DEFAULT_TIMEOUT);
  return delay > 0 && delay <= MAX_DELAY ? delay : undefined;
}

/** The first of data, error and timeout decides what a fragment shows. Whatever comes later is ignored. */
export function asyncFragment(out: AsyncWriter, fragment: Fragment<AsyncWriter>): void {
  const { name, clientReorder = false } = fragment;
  const info = {
    name,
    clientReorder,
    dataProvider: fragment.provider,
    out,
    finished: false,
    timedout: false,
  };
  let outcome: Outcome | undefined;
  let onOutcome: (() => void) | undefined;
  let controller: AbortController | undefined;

  function decide(decision: Outcome): void {
    if (outcome) return;
    outcome = decision;
    onOutcome?.();
  }

  const failure = (error: unknown): Outcome =>
    fragment.renderError
      ? (target) => {
          target.emit('asyncFragmentError', { ...info, error });
          fragment.renderError?.(target);
        }
      : (target) => target.error(error);

  /** With an error branch, a throw shows that in place of all that `render` wrote. */
  const guarded = (render: Outcome): Outcome =>
    fragment.renderError
      ? (target) =>
          target.attempt(
            () => render(target),
            (error) => failure(error)(target),
          )
      : render;

  const emitFinish = () => out.emit('asyncFragmentFinish', info);

  function show(target: AsyncWriter): void {
    info.out = target;
    out.emit('asyncFragmentBeforeRender', info);
    outcome?.(target);
    info.finished = true;
    // An out-of-order fragment finishes when it is written to the page.
    if (!clientReorder || target === out) emitFinish();
  }

  function showLater(part: AsyncWriter): void {
    try {
      show(part);
    } catch (error) {
      part.error(error);
    }
    part.end();
  }

  function timeOut(delay: number): void {
    const error = timeoutError(name, delay);
    info.timedout = true;
    decide(fragment.renderTimeout ? guarded(fragment.renderTimeout) : failure(error));
    controller?.abort(error);
  }

  out.emit('asyncFragmentBegin', info);
  requestData(
    fragment,
    () => {
      controller = new AbortController();
      return { out, signal: controller.signal };
    },
    (data) => decide(guarded((target) => fragment.renderBody?.(target, data))),
    (error) => decide(failure(error)),
  );
  if (outcome) {
    show(out);
    return;
  }

  const delay = delayOf(fragment.timeout);
  const timer = delay && setTimeout(timeOut, delay, delay);
  const withdraw = out.onAbort(() => {
    clearTimeout(timer);
    controller?.abort(out.signal.reason);
  });
  const part = clientReorder
    ? reorderingOf(out).begin(out, fragment, emitFinish)
    : out.beginAsync({ name, timeout: 0 });
  info.out = part;
  if (clientReorder)
    out.emit('asyncFragmentClientReorder', Object.assign(info, { after: fragment.showAfter }));
  const proceed = () => {
    clearTimeout(timer);
    withdraw();
    // The data waits, rather than its HTML, while the reader is behind.
    part.whenReady(() => showLater(part));
  };
  if (outcome) proceed();
  else onOutcome = proceed;
}

/** `<async-fragments>`: where out-of-order fragments are written as they complete. */
export function asyncFragments(out: AsyncWriter, nonce: unknown = out.global.cspNonce): void {
  reorderingOf(out).writeTo(out, nonce);
}
