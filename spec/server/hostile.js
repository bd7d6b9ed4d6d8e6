/** Random JSON layouts that try to become more than they are, and the check of what a parser made of them. */
import fc from 'fast-check';
import { renderToString } from 'viewright/server';

const words = (list) => list.trim().split(/\s+/);
const oneOf = (list) => fc.constantFrom(...list);

/** Each of these changes how the parser reads what follows. */
const SWITCHES = words(`svg math foreignObject desc title mi annotation-xml g select option noscript frameset
  template style textarea xmp iframe form a font param section div`);
const OTHERS =
  words(`b base body br button caption col colgroup frame head html image input li listing meta mglyph
  noembed noframes object optgroup p plaintext pre script SELECT sTyLe table tbody td text tr x-tag`);
/** Runs of tags that chance alone would seldom put together. */
const RUNS = ['svg desc', 'math mi', 'math annotation-xml', 'table tbody tr td', 'g select', 'mi style'].map(
  words,
);

/** No layout has an `img`, or an attribute named `injected`. */
const PAYLOADS = ['<img injected>', '<frameset injected>', '<input injected>', '<html injected>', '<frame>'];
const FRAGMENTS = [
  ...words(`< </ <!-- --> <![CDATA[ ]]> > " ' & &lt; img /style> </style> </title> </textarea> </noscript>
    </xmp> </iframe> </svg> </select>`),
  ' injected ',
  '\0',
  '\r',
];
const text = fc
  .array(fc.oneof(oneOf(PAYLOADS), oneOf(FRAGMENTS)), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(''));

const attribute = fc.oneof(
  {
    weight: 18,
    arbitrary: fc.tuple(oneOf(words('id ID title value Value className http-equiv Content is')), text),
  },
  { weight: 18, arbitrary: fc.constant(['encoding', 'text/html']) },
  oneOf([
    ['color', 'red'],
    ['type', 'hidden'],
    ['href', '/elsewhere/'],
    ['ONLOAD', 'injected'],
    ['a injected', ''],
    ['a/injected', ''],
  ]),
);

const CSS = [
  ...words(`url( URL( u\\72l( url(a f( ( ) [ ] { } " ' \\ \\" \\) /* */ ; a <!-- !important`),
  ' ',
  '\n',
  '\f',
];
const css = fc.array(oneOf(CSS), { maxLength: 3 }).map((parts) => parts.join(''));
/** A declaration between two runs that may hide it from a check, though not from the browser. */
const smuggled = fc.oneof(
  fc.tuple(css, css),
  fc
    .tuple(
      oneOf(['url(', 'URL( ', 'u\\72l(', 'f(', '[', '']),
      oneOf(['a"', "a'", '"', '(', '/*', '\\']),
      css,
      oneOf([')', ']', '']),
    )
    .map(([open, quote, rest, close]) => [`${open}${quote}${close}`, `${quote}${close}${rest}`]),
);
const styleValue = fc.oneof(
  css,
  smuggled.map(([before, after]) => `${before};--injected:1;--a:${after}`),
);
export const styles = fc.dictionary(oneOf(['--a', '--b', 'content']), styleValue, {
  minKeys: 1,
  maxKeys: 2,
  noNullPrototype: true,
});

const tag = fc.oneof({ weight: 4, arbitrary: oneOf(SWITCHES) }, oneOf(OTHERS));
const path = fc.array(fc.oneof(tag, tag, oneOf(RUNS)), { maxLength: 3 }).map((steps) => steps.flat());
const attributes = fc.array(attribute, { maxLength: 1 }).map(Object.fromEntries);
const texts = fc.array(text, { minLength: 1, maxLength: 2 });

/** Each tag of a path inside the one before, all with the same attributes. */
const nested = (tags, keys, inner) =>
  tags.reduceRight((childViews, tagName) => [{ tagName, ...keys, childViews }], inner);

const leaf = fc.oneof(
  fc.constant([]),
  texts,
  texts.map((childViews) => [{ tagName: 'style', childViews }]),
  texts.map((childViews) => [{ tagName: 'style', childViews }]),
  styles.map((style) => [{ tagName: 'a', style }]),
);
const branches = fc.array(fc.tuple(path, attributes, leaf), { minLength: 1, maxLength: 2 });

/** Most random paths are refused early, and would test nothing. So each tag that is refused is left out. */
function acceptedOf(tags, above = []) {
  const kept = [...above];
  for (const each of tags) if (htmlOf(nested([...kept, each], {}, [])[0]) !== undefined) kept.push(each);
  return kept.slice(above.length);
}

export const layouts = fc.tuple(tag, path, attributes, branches).map(([root, below, keys, twigs]) => {
  const trunk = acceptedOf([root, ...below]);
  const inner = twigs.flatMap(([tags, ...rest]) => nested(acceptedOf(tags, trunk), ...rest));
  return nested(trunk.length ? trunk : [root], keys, inner)[0];
});

const DOCTYPE = '<!doctype html>';
/** What comes before the layout in the page, and the elements that this makes. */
export const PLACES = [
  [DOCTYPE, []],
  [`${DOCTYPE}<body>`, []],
  [`${DOCTYPE}<form>`, ['form']],
  [`${DOCTYPE}<svg>`, ['svg']],
  [`${DOCTYPE}<math>`, ['math']],
];

/** Nothing, if the server refuses the layout. An error of the language's own is no refusal. */
export function htmlOf(layout, options) {
  try {
    return renderToString(JSON.parse(JSON.stringify(layout)), options);
  } catch (error) {
    if (error.constructor === Error && /^(The layout|Container) /.test(error.message)) return undefined;
    throw error;
  }
}

const nodesOf = (node) =>
  typeof node === 'string' ? [] : [node, ...(node.childViews ?? []).flat().flatMap(nodesOf)];

/** In HTML, SVG's `image` is another name for `img`. */
const tagOf = (name) => name.toLowerCase().replace(/^image$/, 'img');

function namesOf({ tagName, childViews: _, ...keys }) {
  const names = Object.keys(keys).map((key) => (key === 'className' ? 'class' : key.toLowerCase()));
  // It is how HTML spells the value of a `select`.
  return tagName === 'option' ? [...names, 'selected'] : names;
}

/** Those of the parsed `elements`, each `{ tag, names, properties }`, that neither the layout nor the page has. */
export function strangers(layout, elements, pageTags = []) {
  const own = [...nodesOf(layout), ...['html', 'head', 'body', ...pageTags].map((tagName) => ({ tagName }))];
  return elements.filter(
    ({ tag, names, properties = [] }) =>
      !own.some(
        (node) =>
          tagOf(node.tagName) === tagOf(tag) &&
          names.every((name) => namesOf(node).includes(name.toLowerCase())) &&
          properties.every((property) => property in node.style),
      ),
  );
}

export const seed = Number(process.env.SEED ?? 1);
export const runs = (usual) => Number(process.env.RUNS ?? usual);
