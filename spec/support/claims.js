import { syntaxNodes } from './syntax.js';

const CLAIM = /\/\/ (=>|throws:|reports:) *(.*)/g;

/**
 * Finds the results that an example states in comments, and rewrites each such statement to pass what
 * really happened to the global `observe(line, actual, expected)`. No line moves.
 */
export function instrument(source) {
  const statements = syntaxNodes(source).filter(({ type }) => type === 'ExpressionStatement');

  const claims = [...source.matchAll(CLAIM)].map(({ 1: kind, 2: text, index }) => {
    const before = source.slice(0, index);
    const line = before.split('\n').length;
    const statement = statements.find(({ end }) => end === before.trimEnd().length);
    if (!statement) throw new Error(`Line ${line}: "// ${kind}" must follow an expression statement.`);
    return { line, kind, text: text.trim(), statement };
  });

  const lastEditFirst = claims.flatMap(editsFor).sort((a, b) => b.from - a.from);
  const apply = (code, { from, to, text }) => code.slice(0, from) + text + code.slice(to);
  return { code: lastEditFirst.reduce(apply, source), claims };
}

/** Edits touch only the two ends of a statement, so those of a claim nested in it never overlap them. */
function editsFor({ line, kind, text, statement }) {
  const { expression } = statement;
  const { callee } = expression;
  const isLogged = callee?.object?.name === 'console' && callee.property.name === 'log';
  const subject = kind === '=>' && isLogged ? expression.arguments[0] : expression;
  const [open, close] = {
    '=>': [`observe(${line}, (`, `), (${text}));`],
    'reports:': [`observe(${line}, (`, '));'],
    'throws:': [
      'try { (',
      `); observe(${line}, '(no error)'); } catch (error) { observe(${line}, String(error)); }`,
    ],
  }[kind];
  return [
    { from: statement.start, to: subject.start, text: open },
    { from: subject.end, to: statement.end, text: close },
  ];
}
