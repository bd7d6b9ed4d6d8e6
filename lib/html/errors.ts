export function timeoutError(name: string | undefined, timeout: number): Error {
  const error = new Error(`Async fragment ${name ? `(${name}) ` : ''}timed out after ${timeout}ms`);
  error.name = 'TimeoutError';
  return error;
}

/** A part has to wait where nothing may. That is a mistake in the program, so no error branch hides it. */
export class CannotWaitError extends Error {
  constructor(name: string | undefined, isCapturing: boolean) {
    const subject = name ? `The async fragment "${name}"` : 'beginAsync()';
    super(
      isCapturing
        ? `${subject} is not allowed in content that is captured as a string`
        : `${subject} is not allowed when using renderSync(). Use render() or stream().`,
    );
  }
}
