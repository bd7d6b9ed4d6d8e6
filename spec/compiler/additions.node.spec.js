// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are templates
import { describe, expect, it } from 'vitest';
import { render, renderWithMarko } from './support.js';

const data = { list: [{ id: 1 }, { id: 2 }], n: 2, html: '<b>', end: '--><x></sCript></stYle>' };

describe('additions to the language', () => {
  it.each([
    [
      'c- attributes',
      '<a c-if="false"/><b c-else-if="false"/><i c-else c-for="x in [1,2]" c-with="y=x*2">$y</i><u c-unless="true"/>',
      '<i>2</i><i>4</i>',
    ],
    [
      'c- tags',
      '<c-var name="a" value="1"/><c-if test="false">x</c-if><c-else><c-for each="x in [a]">$x</c-for></c-else>',
      '1',
    ],
    ['c-for on a label', '<label c-for="x in [1]" for="a$x"/>', '<label for="a1"></label>'],
    ['for with variables', '<for|item, index| of=input.list>$index:$item.id </for>', '0:1 1:2 '],
    [
      'for over any expression',
      '<for |{ id }| of=data.list.filter((x) => x.id > 1 and ">")>$id</for><for|x| of="[3]">$x</for>',
      '23',
    ],
    [
      'listeners, refs and keys, left out of HTML',
      `<a on-click("go", data.n > 1, ')>') on-keydown.ctrl.enter((e) => e) ref="a" key=data.n id="i"/>`,
      '<a id="i"></a>',
    ],
    ['an unquoted placeholder', '<a id=${data.n > 1 ? "a b" : ""}/>', '<a id="a b"></a>'],
    [
      'markup characters in an expression',
      '${data.n<3 ? "</p>" : `}${1}`}{% if (1<data.n) { %}!{% } %}',
      '&lt;/p>!',
    ],
    ['modern JavaScript', '${data.none?.a ?? [..."ab"].map((x) => x).join("")} ${/}"/.source}', 'ab }"'],
    [
      'static statements',
      'static const a = 1\nstatic function b(x) {\n  return x < 2;\n}\nstatic { let c = 3; }\nstatic const d = 4\n<p>$a ${b(a)} $c $d</p>',
      '<p>1 true 3 4</p>',
    ],
    [
      'imports',
      "import path, { extname as ext } from 'node:path';\nimport * as url from 'node:url'\n${ext('a.b')}${path.posix.sep}${typeof url.URL}",
      '.b/function',
    ],
    [
      'an imported template as a tag',
      {
        'page.marko': "import Card from './card.marko';\n<Card item-id=data.list[0].id/>",
        'card.marko': '#$input.itemId',
      },
      '#1',
    ],
    [
      'prose that begins with a keyword',
      'import duties\nstatic pages (two)\nclass is over',
      'import duties static pages (two) class is over',
    ],
    [
      "HTML's own var and output",
      '<var>x</var><output for="a b"/>',
      '<var>x</var><output for="a b"></output>',
    ],
    ['tags in capitals', '<P>a<BR>b</p>', '<P>a<BR>b</P>'],
  ])('has %s', async (_, files, html) => expect(await render(files, data)).toBe(html));
});

describe('where Marko 2 is unsafe or wrong', () => {
  it.each([
    ['negates the whole test of unless', '<p unless="data.n eq 1">x</p>', '<p>x</p>'],
    [
      'keeps falsy items in a loop with a status',
      '<for each="x in [0, false]" separator=",">$x</for>',
      '0,false',
    ],
    ['counts down by a computed step', '<for each="i from 2 to 1 step 1 - data.n">$i</for>', '21'],
    [
      'joins placeholders as text',
      '<def function="f(a)">$a</def><invoke function="f" a="${1}${2}"/> {?true;${1}${2}}',
      '12 12',
    ],
    [
      'leaves operator words in regular expressions and template literals',
      '${/a or b/.source} ${`c and d`}',
      'a or b c and d',
    ],
    ['keeps no-break spaces', 'a\u00A0\u00A0b', 'a\u00A0\u00A0b'],
    [
      'leaves the text of a style alone',
      '<style>a { &:hover { top: 0 } }</style>',
      '<style>a { &:hover { top: 0 } }</style>',
    ],
    ['writes in order around a call that is given out', 'a${void out.write("b")}c', 'abc'],
    ['escapes a computed separator', '<i for="x in [1,2]; separator=data.html"/>', '<i></i>&lt;b><i></i>'],
    [
      'escapes data in layout-put',
      {
        'page.marko':
          '<layout-use template="./a.marko"><layout-put into="a" value="<i>$data.html"/></layout-use>',
        'a.marko': '<layout-placeholder name="a"/>',
      },
      '<i>&lt;b>',
    ],
    [
      'keeps data inside a comment',
      '<html-comment>$data.end</html-comment>',
      '<!----&gt;&lt;x&gt;&lt;/sCript&gt;&lt;/stYle&gt;-->',
    ],
    [
      'keeps unescaped data inside a script',
      '<script>$!{JSON.stringify(data.end)}</script>',
      '<script>"--><x>\\u003C/sCript>\\u003C/stYle>"</script>',
    ],
    [
      'keeps unescaped data inside a style',
      '<style>$!data.end</style>',
      '<style>--><x>\\3C /sCript>\\3C /stYle></style>',
    ],
    [
      'keeps a line break that data puts first in a textarea',
      '<textarea>${"\\na"}</textarea>',
      '<textarea>\n\na</textarea>',
    ],
    ['escapes what toString gives', '${{ toString: () => data.html }}', '&lt;b>'],
    [
      'gives each async fragment the status of its own turn',
      '<for each="x in [1,2]" status-var="s"><async-fragment data-provider="Promise.resolve(1)" var="v">${s.getIndex()}</async-fragment></for>',
      '01',
    ],
    [
      'gives attrs to a tag with a template',
      {
        'marko-taglib.json': { '<x-a>': { template: './a.marko' } },
        'a.marko': '[$data.n]',
        'page.marko': '<x-a attrs="data"/>',
      },
      '[2]',
    ],
    [
      'prefers the nearer of two definitions',
      {
        'marko-taglib.json': { '<x-a>': { template: './a.marko' } },
        'a.marko': 'far',
        'b/marko-taglib.json': { '<x-a>': { template: './a.marko' } },
        'b/a.marko': 'near',
        'b/b.marko': '<x-a/>',
        'page.marko': '<include template="./b/b.marko"/>',
      },
      'near',
    ],
    ['reads string-value', '<var name="a" string-value="n$data.n"/>[$a]', '[n2]'],
  ])('%s', async (_, files, html) => {
    expect(await render(files, data)).toBe(html);
    expect(await renderWithMarko(files, data)).not.toBe(html);
  });

  it.each([
    ['attribute', '<p attrs="{[data.html]: 1}"/>'],
    ['element', '<html-element tag-name="$data.html"/>'],
  ])('refuses an invalid %s name from data', async (what, page) => {
    await expect(render(page, data)).rejects.toThrow(`as the name of an ${what}`);
  });
});
