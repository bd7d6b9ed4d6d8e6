// lit-html's development build announces itself once in every test file, unless it believes it already has.
globalThis.litIssuedWarnings = new Set(['dev-mode']);
