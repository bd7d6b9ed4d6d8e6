/** Projects laid out as for Marko 2. The default export of each one's `entry.js` renders `html`. */

const rendering = (page) => `import page from './${page}'; export default () => page.renderSync({ n: 2 });`;
const taglib = (tags) => JSON.stringify({ tags });

const tree = {
  'marko-taglib.json': taglib({ 'x-tree': { renderer: './tree.cjs', '@n': 'integer' } }),
  'tree.cjs': `const template = require('./tree.marko'); exports.renderer = (input, out) => template.render(input, out);`,
  'tree.marko': '<i>$data.n<x-tree if="data.n" n="data.n - 1"/></i>',
};

export const projects = [
  {
    name: 'takes an include, a layout or a tag as a template, whatever its extension',
    html: '<main><b>2</b><svg>2</svg>p{top:2px}[2]<u>2</u>two</main>',
    files: {
      'entry.js': rendering('page.marko.html'),
      'page.marko.html': `<layout-use template="./frame.html"><layout-put into="body">${[
        'parts/a b.html',
        'icon.svg',
        'rules.css',
        'list.json',
      ]
        .map((file) => `<include template="./${file}" n="$data.n"/>`)
        .join('')}<x-tag n="$data.n"/><include template="./bare"/></layout-put></layout-use>`,
      'frame.html': Buffer.from('\uFEFF<main><layout-placeholder name="body"/></main>\r\n', 'utf16le'),
      'parts/a b.html': '<b><include template="../inner.marko.html" n="$data.n"/></b>',
      'inner.marko.html': '$data.n',
      'icon.svg': '<svg>$data.n</svg>',
      'rules.css': `p{top:\${data.n}px}`,
      'list.json': `[\${data.n}]`,
      'tag.htm': '<u>$data.n</u>',
      bare: 'two',
      'marko-taglib.json': taglib({ 'x-tag': { template: './tag.htm', '@n': 'string' } }),
    },
  },
  {
    name: 'lets an .html template include itself',
    html: '210',
    files: {
      'entry.js': rendering('page.marko'),
      'page.marko': '<include template="./count.html" n="$data.n"/>',
      'count.html': `$data.n<include if="data.n" template="./count.html" n="\${data.n - 1}"/>`,
    },
  },
  {
    name: 'runs CommonJS renderers, and what they require',
    html: '<section data-rows="5">Hello</section><b>A&lt;json esm none</b>babel',
    files: {
      'entry.js': rendering('page.marko'),
      'page.marko': '<ui-panel max-rows="4">Hello</ui-panel><x-old/><x-built/>',
      'marko-taglib.json': JSON.stringify({
        '<ui-panel>': { renderer: './panel.cjs', '@max-rows': 'integer' },
        'tags-dir': './tags',
      }),
      'panel.cjs': `exports.renderer = (input, out) => {
        out.write(\`<section data-rows="\${input.maxRows + 1}">\`);
        input.renderBody?.(out);
        out.write('</section>');
      }; // The end`,
      'tags/package.json': '{}',
      'tags/x-old/renderer.js': `var template = require('./template.marko'), upper = require('./upper'), extra = 'none';
        try { extra = require('not-installed'); } catch (error) {}
        module.exports = function (input, out) {
          template.render({ text: [upper('a<') + require('./words.json').word, require('./new.mjs').default, extra].join(' ') }, out);
        };`,
      'tags/x-old/upper.js': 'module.exports = (text) => text.toUpperCase();',
      'tags/x-old/words.json': '{ "word": "json" }',
      'tags/x-old/new.mjs': `export default 'esm';`,
      'tags/x-old/template.marko': '<b>$data.text</b>',
      'tags/x-built/renderer.js': `Object.defineProperty(exports, '__esModule', { value: true });
        exports.default = (input, out) => out.write('babel');`,
    },
  },
  {
    name: 'runs a tag that uses itself, reached by its renderer',
    html: '<i>1<i>0</i></i>',
    files: { ...tree, 'entry.js': rendering('page.marko'), 'page.marko': '<x-tree n="1"/>' },
  },
  {
    name: 'runs a tag that uses itself, reached by its template',
    html: '<i>2<i>1<i>0</i></i></i>',
    files: { ...tree, 'entry.js': rendering('tree.marko') },
  },
];
