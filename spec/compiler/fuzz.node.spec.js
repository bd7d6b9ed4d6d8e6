import fc from 'fast-check';
import { CompileError, compile } from 'viewright/compiler';
import { expect, it } from 'vitest';
import { includedFiles, template } from './random/templates.js';
import { project } from './support.js';

// For a longer search: SEED=7 RUNS=50000 npx vitest run fuzz --testTimeout 0
const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 500);

const page = project({
  ...includedFiles,
  'marko-taglib.json': { '<ui-box>': { template: './card.marko', '@n': 'integer', '@tabs <tab>[]': {} } },
});

const words = (list) => fc.constantFrom(...list.trim().split(/\s+/));
const tagName =
  words(`p pre script style textarea table if else else-if unless for var assign with def invoke include
  require attr layout-use layout-put layout-placeholder async-fragment async-fragment-error async-fragments html-comment
  html-element compiler-options ui-box ui-box.tab View constructor __proto__`);
const attributeName =
  words(`if else for each of test name value var vars with attrs function body-param template resource
  module into data-provider arg-a timeout tag-name separator status-var iterator static body-only-if key ref n class
  c-input c-whitespace on-click toString __proto__`);
const token = fc.oneof(
  words(`< > </ /> <!-- --> <![CDATA[ ]]> <? <! = " ' \` $ $! \${ $!{ { } {? {% %} ( ) [ ] | ; , . ... : / /* */ // \\ & &# &amp;
    => a data out 1 class import static await yield this on-click( <for| 😀`),
  fc.constantFrom(
    ' ',
    '\n',
    '\r',
    '\u2028',
    '\ud800',
    ' in ',
    ' and ',
    ' from ',
    ' to ',
    '\nclass {',
    '\nstatic ',
    '\nimport ',
  ),
  tagName.map((name) => `<${name} `),
  attributeName.map((name) => ` ${name}="`),
);
const soup = (maxLength) => fc.array(token, { maxLength, size: 'max' }).map((tokens) => tokens.join(''));

const value = fc.oneof(soup(3), fc.constantFrom('a', 'f(a)', 'a in b', 'a=1', '$a', './card.marko', '.', ''));
const attribute = fc
  .tuple(attributeName, fc.option(value))
  .map(([name, text]) => ` ${name}${text === null ? '' : `="${text}"`}`);
const { tags } = fc.letrec((tie) => ({
  tags: fc
    .array(fc.oneof({ maxDepth: 2 }, soup(1), tie('tag'), tie('tag')), { maxLength: 2 })
    .map((all) => all.join('')),
  tag: fc
    .tuple(tagName, fc.array(attribute, { maxLength: 3 }), tie('tags'))
    .map(([name, attributes, body]) => `<${name}${attributes.join('')}>${body}</${name}>`),
}));

const damaged = fc.tuple(template, fc.nat(), fc.nat(8), soup(2)).map(([source, place, length, patch]) => {
  const at = place % source.length;
  return source.slice(0, at) + patch + source.slice(at + length);
});

function compilesOrIsLocated(source) {
  try {
    compile(source, page, { onWarning: ({ frame }) => expect(frame).toContain('^') });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    expect(error).toMatchObject({ file: page, frame: expect.stringContaining('^') });
    expect(Math.min(error.line, error.column)).toBeGreaterThanOrEqual(1);
    expect(error.reason).not.toMatch(/Cannot read properties|is not a function|call stack/);
  }
}

// Inputs are short, so only a hang can reach the test's timeout.
it.each([
  ['runs of tokens', soup(20)],
  ['tags with any attributes', tags],
  ['damaged templates', damaged],
  ['bytes', fc.uint8Array({ maxLength: 40 })],
])('compiles %s, or locates the fault', (_, input) => {
  fc.assert(fc.property(input, compilesOrIsLocated), { seed, numRuns });
});
