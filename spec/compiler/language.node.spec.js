// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are templates
/** Each template is rendered by Viewright and by Marko 2, and the two pages must be the same bytes. */
import { describe, it } from 'vitest';
import { expectSameAsMarko } from './support.js';

const data = {
  name: 'Ada <&> "L"',
  html: '<i>x</i>',
  n: 3,
  yes: true,
  no: false,
  blank: '',
  none: null,
  list: ['a', 'b<', 'c'],
  set: new Set([1, 2]),
  map: { one: 1, two: '<2>' },
  user: { city: { name: 'Oslo' } },
  backwards(items, visit) {
    for (let index = items.length - 1; index >= 0; index--) visit(items[index], { index });
  },
  byCallback: (done) => setImmediate(done, null, 'called'),
  byArgs: (args, done) => setImmediate(done, null, JSON.stringify([args.a, args.userId, args['a-b']])),
  promised: Promise.resolve('promised'),
  failing: (done) => setImmediate(done, new Error('down')),
  silent(_done) {},
  service: {
    prefix: 'p',
    find(_args, done) {
      done(null, this.prefix);
    },
  },
  $global: { site: 'Example' },
};

const CARD = '[$data.title|$data.itemCount|$data.body]';
const FRAME =
  '<h1 if="data.showTitle"><layout-placeholder name="title">Untitled</layout-placeholder></h1><layout-placeholder name="main"/>';
const withCard = (page) => ({ 'page.marko': page, 'card.marko': CARD });
const withFrame = (page) => ({ 'page.marko': page, 'frame.marko': FRAME });

const CASES = {
  text: {
    'a path': '$data.user.city.name. $data.name, $!data.html',
    'an expression':
      '${data.n + 1} ${data.none} ${data.no} ${data.list} $!{data.html} $!{data.none} ${ {a: 1}.a }',
    'numbers side by side': '${1}${2}',
    'a dollar that starts nothing': '$5 and $ and $(x) and $!',
    escapes: '\\${a} \\$a \\$!{a} \\{?a;b} \\{% a %} \\\\${data.n} a\\b',
    'placeholders in strings': `\${data.yes ? "n is $data.n, \${data.n * 2}" : ''} \${'a\\'b'}`,
    entities: '&nbsp;&copy; &#169; &#xA9; &amp;nbsp; &lt;&gt;&quot; a & b, a < b > c',
    'entities in expressions': '${data.n &lt; 4 &amp;&amp; &quot;small&quot;}',
    'named placeholders': '${entity:nbsp}${startTag:b}${xml:data.html}${endTag:b}',
    'word operators':
      '${data.n gt 2 and data.n lt 4} ${data.n ge 4 or data.n le 3} ${data.n eq "3"} ${data.n ne "3"}',
    'word operators inside strings': `\${'this and that or lt '}`,
    'empty and notEmpty': `<for each="v in [[], [0], '', false, 0, null, {}]">\${empty(v)}/\${notEmpty(v)} </for>`,
    conditionals:
      '{?data.yes;on;off} {?data.no;on;off} {?data.no;on}. {?data.n gt 1;n=$data.n} {?data.yes;a\\;b} {?data.yes;{?data.no;x;y};z}',
    globals: '${out.global.site}',
    scriptlets: '{% var total = 0; for (var i = 0; i < 3; i++) { total += i; %}[$i]{% } %}$total',
    'c-write': '<c-write value="data.html"/>',
    CDATA: '<![CDATA[<b>$data.n</b>]]>',
    'a script': '<script>if (a < b && c) { x = "<p>$data.html"; }</script>',
    'a style': '<style>\n  a > b { width: ${data.n}px }\n</style>',
    'a doctype': '<!DOCTYPE html>\n<html>\n  <body></body>\n</html>\n',
    'an XML declaration': '<?xml version="1.0"?>\n<feed/>',
    'unparsed text': '<p c-parse-body-text="false">${a} {% <b>$data.n</b></p>',
  },
  attributes: {
    'conditional and boolean values':
      '<input a="$data.yes" b="$data.no" c="$data.blank" d="$data.none" e="${0}" f g="" h="{?data.no;x}">',
    'mixed values': `<a title="$data.name!" b='say "hi"' c=plain d="$!{data.html}" e="x $!data.html $data.none" f="a\nb" g="?a=1&b=2&amp;c&nbsp;"></a>`,
    attrs: '<p id="a" attrs="data.map"/><p attrs="data.none"/>',
    'body-only-if': '<a href="/" body-only-if="data.yes">x</a><a href="/" body-only-if="data.no">y</a>',
    'nested attr tags':
      '<p>\n  <attr name="a" value="$data.n"/>\n  <attr name="b">x <if test="data.yes">$data.name</if></attr>\n  text\n</p>',
    'for on a label': '<label for="name">Name</label>',
    'a computed tag name': '<html-element tag-name="h$data.n" id="a">x</html-element>',
    'names with capitals and prefixes':
      '<svg viewBox="0 0 1 1"><linearGradient/><use xlink:href="#a"/></svg>',
    'end tags left out':
      '<ul><li>a<li>b</ul><select><option>a<option>b</select><table><tr><td>1<td>2<tr><td>3</table>',
  },
  conditions: {
    'as attributes':
      '<for each="n in [1,2,3]"><a if="n eq 1">1</a>\n<!-- c -->\n<b else-if="n eq 2">2</b> <i else>3</i></for>',
    'as elements':
      '<for each="n in [1,2,3]"><if test="n eq 1">1</if><else-if test="n eq 2">2</else-if><else>3</else></for>',
    unless: '<p unless="data.yes">a</p><p else>b</p><unless test="data.no">c</unless>',
    'inside a loop on one element': '<p if="n ne 2" for="n in [1,2,3]">$n</p>',
  },
  loops: {
    'over lists, sets, lone values and nothing':
      '<for each="list in [data.list, data.set, \'ab\', data.none]"><i for="x in list">$x</i>|</for>',
    'with a status':
      '<i for="x in data.list; status-var=s">$x ${s.getIndex()}/${s.getLength()} ${s.isFirst()} ${s.isLast()}</i>',
    'with a separator': `<i for="x in data.list; separator='; '">$x</i><for each="x in data.list" separator="<br>">$x</for>`,
    'over ranges':
      '<i for="i from 0 to 4 step 2">$i</i><i for="i from 3 to 1">$i</i><i for="i from 9 to 0 step -4">$i</i><i for="i from 0 to data.list.length-1">$i</i><i for="i from 0 to data.n-4">$i</i><i for="i from 0 to 1 step 0.5">$i</i>',
    'over properties': '<i for="(k, v) in data.map">$k=$v</i><i for="(k,v) in data.none">$k</i>',
    'with an iterator':
      '<i for="x in data.list; iterator=data.backwards">$x</i><for each="x in data.list" iterator="data.backwards" status-var="s">${s.index}$x</for>',
    'whose variable hides the list': '<var name="x" value="data.list"/><i for="x in x">$x</i>$x',
    'whose variable is a reserved word of modules': '<i for="package in data.list">$package</i>',
    'with variables of their own':
      '<var name="v" value="0"/><for each="x in [1,2]"><var name="v" value="x"/><var name="x" value="x * 2"/>$v$x</for>$v',
  },
  variables: {
    'var and assign':
      '<var name="a" value="1"/><for each="x in [1,2]"><assign var="a" value="a + x"/></for>$a',
    'var inside if': '<if test="true"><var name="a" value="data.n"/></if>$a',
    'a static var': '<var name="a" value="[1, 2]" static="true"/>$a',
    'names that helpers also have':
      '<var name="attribute" value="1"/><var name="list" value="2"/><var name="input" value="3"/><p for="x in [1]" id="$attribute">$list$input</p>',
    with: `<with vars="a=data.n; b=a == 3; c=';'">$a$b$c</with><p with="a=1">$a</p>\${typeof a}`,
    require: {
      'page.marko':
        '<require module="./util" var="util"/><require module="path" var="path"/>${util.twice(2)}${path.extname("a.b")}',
      'util.js': 'exports.twice = (n) => n * 2;',
    },
  },
  macros: {
    'called in expressions':
      '<def function="hi(who, n)"><b>$who$n</b></def>${hi(data.name, 1)}<invoke function="hi(\'x\', 2)"/>',
    'invoked with attributes':
      '<def function="hi(who, n)">$who ${typeof n}</def><invoke function="hi" n="1" who="a"/><invoke function="hi" n="${1}"/>',
    'with a body':
      '<def function="box(inner)" body-param="inner"><p>$inner</p></def><invoke function="box"><b>$data.name</b></invoke>',
    'that call themselves': '<def function="down(n)">$n<if test="n">${down(n - 1)}</if></def>${down(3)}',
    'invoking a function': 'a<invoke function="out.write(data.html)"/>b',
  },
  includes: {
    'with attributes': withCard('<include template="./card.marko" title="$data.name" item-count="2"/>'),
    'with template-data': withCard(
      '<include template="./card.marko" template-data="{title: 1, itemCount: 2}" title="t"/>',
    ),
    'with a body': withCard('<include template="./card.marko"><b>$data.name</b></include>'),
    'by a computed path': withCard(`<include template="./\${'card'}.marko" title="t"/>`),
    'of a resource': { 'page.marko': 'a <include resource="note.txt"/> b', 'note.txt': '<b>  $x\n</b>' },
    'of the template itself': '$data.n<include if="data.n" template="./page.marko" n="${data.n - 1}"/>',
  },
  comments: {
    'dropped and kept': 'a <!-- $x --> b<html-comment>n is $data.n</html-comment><!--[if IE]><p><![endif]-->',
    preserved: '<compiler-options comments="preserve"/><p><!-- $x --></p>',
  },
  whitespace: {
    'around elements': '<div>\n  <a>\n    One   two\n  </a>\n  <a>x</a> <a>y</a>\n  text\n</div>\n',
    'around placeholders': '<p>\n  ${1}\n  ${2} ${3}\n</p>',
    'around variables': '<br>\n<var name="a"/>\n x \n<var name="b"/>\n <b/>',
    'in long text': `<p>${'Some words of a sentence. '.repeat(9)}${'x'.repeat(90)} end</p>`,
    'in pre, textarea and script':
      '<pre>\n a <b>  b\n</b></pre><textarea>\n a  b</textarea><script>\n a  b\n</script>',
    'by compiler-options': '<p>\n a </p>\n<compiler-options whitespace="preserve"/>\n',
    'by attribute': '<p c-whitespace="preserve">\n a  <b>\n</b></p><p xml:space="preserve">  </p>',
    'with the indent trimmed': '<pre c-trim-body-indent="true">\n    a\n      b\n</pre>',
  },
  layouts: {
    'filled, with data': withFrame(
      '<layout-use template="./frame.marko" show-title="$true"><layout-put into="title" value="T"/><layout-put into="main">$data.name</layout-put></layout-use>',
    ),
    'with defaults': withFrame(
      '<layout-use template="./frame.marko" show-title="$true"><layout-put if="data.no" into="title">T</layout-put></layout-use>',
    ),
    'inside each other': {
      ...withFrame('<layout-use template="./inner.marko"><layout-put into="x">X</layout-put></layout-use>'),
      'inner.marko':
        '<layout-use template="./frame.marko"><layout-put into="main">(<layout-placeholder name="x"/>)</layout-put></layout-use>',
    },
    'in a title': '<title><layout-placeholder name="t">Home</layout-placeholder></title>',
  },
  'async fragments': {
    'with each kind of provider':
      '<for each="p in [data.byCallback, data.promised, data.list]">(<async-fragment data-provider="p" var="v">$v</async-fragment>)</for>',
    'with arguments':
      '<async-fragment data-provider="data.byArgs" var="v" arg="{a: 1}" arg-userId="${2}" arg-a-b="c">$v</async-fragment>',
    'with a method':
      '<async-fragment data-provider="data.service" method="find" scope="data.service" var="v">$v</async-fragment>',
    'inside each other and in loops':
      '<for each="x in data.list"><var name="y" value="x"/><async-fragment data-provider="data.byCallback" var="a"><async-fragment data-provider="data.promised" var="b">$x$y$a$b</async-fragment>.</async-fragment></for>',
    'that fail':
      '<async-fragment data-provider="data.failing" var="v" error-message="<b>No</b>">$v</async-fragment><async-fragment data-provider="data.failing" var="v">\n  <async-fragment-error>Oh <b>$data.n</b></async-fragment-error>\n  $v\n</async-fragment>',
    'that time out':
      '<async-fragment data-provider="data.silent" var="v" timeout="1" timeout-message="Late">$v</async-fragment><async-fragment data-provider="data.silent" var="v" timeout="1"><async-fragment-timeout>Slow</async-fragment-timeout></async-fragment>',
  },
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  it.each(Object.entries(cases))('renders as Marko 2 does: %s', (_, files) => expectSameAsMarko(files, data));
});
