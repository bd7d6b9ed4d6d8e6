/** Runs in the page. Reports what a content security policy blocks, in the terms that Chromium uses. */
export function logViolations() {
  addEventListener('securitypolicyviolation', ({ blockedURI, effectiveDirective }) =>
    console.error(`The Content Security Policy blocked ${blockedURI} ${effectiveDirective}`),
  );
}
