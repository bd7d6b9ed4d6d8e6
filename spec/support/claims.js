import { syntaxNodes } from './syntax.js';

const CLAIM = /\/\/ (=>|throws:|reports:) *(.*)/g;

/**
 * Finds the results that an example states in comments, and rewrites each such statement to pass what
 * really happened to the global `observe(line, actual, expected)`. No line moves.
 */
export function instrument(source) {
  const statements = syntaxNodes(source).filter(({ type }) => type === 'ExpressionStatement');
  const claims = [];
  let code = source;

  for (const { 1: kind, 2: text, index } of [...source.matchAll(CLAIM)].reverse()) {
    const before = source.slice(0, index);
    const line = before.split('\n').length;
    const end = before.trimEnd().length;
    const statement = statements.find((candidate) => candidate.end === end);
    if (!statement) throw new Error(`Line ${line}: "// ${kind}" must follow an expression statement.`);

    const claim = { line, kind, text: text.trim() };
    // Claims nested in this statement have been rewritten already; what follows it is still as it was.
    const grown = claims.filter((inner) => inner.start < end).reduce((sum, inner) => sum + inner.growth, 0);
    const original = code.slice(statement.start, end + grown);
    const rewritten = rewrite(claim, original.replace(/;$/, ''));
    code = code.slice(0, statement.start) + rewritten + code.slice(end + grown);
    claims.unshift({ ...claim, start: statement.start, growth: rewritten.length - original.length });
  }
  return { code, claims };
}

function rewrite({ line, kind, text }, expression) {
  if (kind === '=>') return `observe(${line}, ${expression.replace(/^console\.log(?=\()/, '')}, (${text}));`;
  if (kind === 'reports:') return `${expression}, observe(${line});`;
  return `try { ${expression}; observe(${line}, '(no error)'); } catch (error) { observe(${line}, String(error)); }`;
}
