/** Valid templates, nested only in ways that an HTML parser leaves alone, and awkward data for them. */
import fc from 'fast-check';

const { constantFrom: oneOf } = fc;
const runOf = (piece, maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));
/** A template literal whose values are arbitraries. */
const marko = (strings, ...values) =>
  fc.tuple(...values).map((drawn) => String.raw({ raw: strings }, ...drawn));
const placeholder = (code) => `\${${code}}`;

const awkwardText = runOf(
  oneOf(
    'a',
    ' ',
    '\n',
    '\t',
    '<',
    '>',
    '&',
    '"',
    "'",
    '&amp;',
    '&lt',
    '</p>',
    '<!--',
    '\\',
    '$x',
    '`',
    'é',
    '😀',
    '\u00a0',
    '\u2028',
  ),
  4,
);
const value = fc.oneof(
  { weight: 3, arbitrary: awkwardText },
  {
    weight: 2,
    arbitrary: oneOf(0, -1.5, Number.NaN, true, false, null, undefined, [], ['<', 1], { tagName: 'b' }),
  },
);

export const data = fc.record(
  { a: value, b: value, yes: fc.boolean(), list: fc.array(value, { maxLength: 3 }) },
  { noNullPrototype: true },
);

const expression = oneOf('data.a', 'data.b', 'item', 'data.list.length', 'data.yes and data.a');
const condition = oneOf('data.yes', '!data.yes', 'data.a', 'empty(data.list)', 'item ne data.b');
const whitespace = oneOf('', ' ', '  ', '\n', '\n  ', '\t', '\n\n');
const entity = oneOf(
  '&amp;',
  '&lt;',
  '&gt;',
  '&quot;',
  '&#39;',
  '&nbsp;',
  '&copy;',
  '&#x1F600;',
  '&amp;lt;',
  '&#10;',
  '& ',
  '&nope;',
);

const text = runOf(
  fc.oneof(
    oneOf('word', 'é', "'", '\\$', '=', 'some longer words '.repeat(5)),
    whitespace,
    entity,
    expression.map(placeholder),
    marko`{?${condition};yes &amp; ${expression.map(placeholder)};no}`,
  ),
  4,
);

const attribute = (name) => fc.oneof(oneOf('', ` ${name}`), marko` ${oneOf(name)}="${text}"`);
const attributes = fc
  .subarray(['title', 'class', 'id', 'data-x', 'aria-label', 'hidden', 'content'], { maxLength: 3 })
  .chain((names) => fc.tuple(...names.map(attribute)))
  .map((written) => written.join(''));

const loop = oneOf('item in data.list', 'item from 1 to 2', '(name, item) in { a: data.a, b: data.b }');
const directive = fc.oneof(
  oneOf('', ' c-whitespace="preserve"', ' attrs="{ lang: data.a }"', ' with="item=data.b"'),
  marko` ${oneOf('if', 'unless', 'body-only-if')}="${condition}"`,
  marko` for="${loop}"`,
  oneOf(` for="item in data.list; separator=', '; status-var=loop"`),
);

const { body } = fc.letrec((tie) => {
  const element = (name, content) =>
    marko`<${oneOf(name)}${attributes}${directive}>${content}</${oneOf(name)}>`;
  const body = tie('body');
  return {
    body: runOf(tie('node'), 3),
    node: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      text,
      text,
      ...['div', 'span', 'b', 'pre'].map((name) => element(name, body)),
      marko`<textarea>${text}</textarea>`,
      marko`<${oneOf('br', 'img', 'input')}${attributes}/>`,
      marko`<table>${whitespace}<tr for="item in data.list"><td>${body}</td></tr></table>`,
      marko`<!-- dropped --><html-comment>note ${expression.map(placeholder)}</html-comment>`,
      marko`<if test="${condition}">${body}</if>${whitespace}<i else-if="${condition}">${body}</i><else>${text}</else>`,
      marko`<for each="${loop}">${body}</for>`,
      marko`<for|item| of=data.list>${body}</for>`,
      marko`<invoke function="box" item="${text}">${body}</invoke>`,
      expression.map((code) => placeholder(`box(${code})`)),
      marko`<include template="./card.marko" template-data="data" heading="${text}">${body}</include>`,
      marko`<layout-use template="./frame.marko"><layout-put into="main">${body}</layout-put></layout-use>`,
    ),
  };
});

export const includedFiles = {
  'card.marko': '<section title="$data.heading">\n  $data.heading $data.body\n</section>',
  'frame.marko': '<main>[<layout-placeholder name="main"/>]</main>',
};

export const template = marko`<var name="item" value="data.a"/>
<def function="box(item, inner)" body-param="inner"><u>${text}</u>$inner</def>
<div>${body}${body}</div>`;
