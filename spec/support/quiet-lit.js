// lit-html's development build announces itself once in every test file, unless it believes it already has.
// A spec that runs the server too has the server's copy of lit-html beside the browser's.
globalThis.litIssuedWarnings = new Set(['dev-mode', 'multiple-versions']);
