import { basename, dirname, relative, resolve, sep } from 'node:path';
import { needsMark, TEMPLATE_QUERY } from '../resolve.js';
import type { Source } from '../source.js';
import type { Code, Static } from '../tree.js';
import { js, type Piece, propertyKey, quote } from './code-writer.js';

/** Bundlers get ES modules. The loader gets CommonJS, which it can run synchronously. */
export type ModuleFormat = 'esm' | 'cjs';

/** Runtime exports that expressions may use without importing them, by the names that they use. */
const AMBIENT = { empty: 'empty', notEmpty: 'notEmpty', __helpers: 'helpers', str: 'toText' };

/** `./ui-tabs/renderer.js` gives `uiTabsRenderer`. */
function nameFor(specifier: string, role: string): string {
  const file = basename(specifier).split('.')[0];
  const stem = /^(index|renderer|template)$/.test(file) ? basename(dirname(specifier)) : file;
  const words = stem.match(/[A-Za-z][A-Za-z0-9]*/g) ?? ['own'];
  return words.map((word, index) => (index ? word[0].toUpperCase() + word.slice(1) : word)).join('') + role;
}

/** What stands around the render functions: imports, statics and the export. */
export class ModuleWriter {
  readonly source: Source;
  readonly format: ModuleFormat;
  /** The files that are used as templates, though their names do not say so. */
  readonly marked = new Set<string>();
  /** Every word of the template. No generated name is one of them, so none can be hidden by a variable. */
  readonly #words: Set<string>;
  readonly #counts = new Map<string, number>();
  readonly #imports = new Map<string, Map<string, string>>();
  readonly #modules = new Map<string, string>();
  readonly #header: Piece[] = [];
  #path?: string;

  constructor(source: Source, format: ModuleFormat) {
    this.source = source;
    this.format = format;
    this.#words = new Set(source.text.match(/\w+/g));
  }

  mentions(word: string): boolean {
    return this.#words.has(word);
  }

  unique(wanted: string): string {
    for (;;) {
      const count = (this.#counts.get(wanted) ?? 0) + 1;
      this.#counts.set(wanted, count);
      const name = count === 1 ? wanted : `${wanted}${count}`;
      if (!this.#words.has(name)) return name;
    }
  }

  /** The local name of an export of the runtime, or of another package. */
  helper(name: string, from = 'viewright/template', local?: string): string {
    const names = this.#imports.get(from) ?? new Map<string, string>();
    const key = local ? `${name} ${local}` : name;
    const chosen = names.get(key) ?? local ?? this.unique(name);
    this.#imports.set(from, names.set(key, chosen));
    return chosen;
  }

  /** An expression for the template's own path. A bundle gets a relative one, which tells nothing of the machine. */
  get path(): string {
    if (!this.#path) {
      this.#path = this.unique('templatePath');
      const nearby = quote(relative(process.cwd(), this.source.path).replaceAll(sep, '/'));
      this.#header.push(
        `const ${this.#path} = ${this.format === 'esm' ? nearby : "__filename.replace(/\\.js$/, '')"};`,
      );
    }
    return this.#path;
  }

  /** The name of a constant of the module. Its value may use nothing from the template. */
  hoisted(wanted: string, value: Piece): string {
    const name = this.unique(wanted);
    this.#header.push(js`const ${name} = ${value};`);
    return name;
  }

  template(path: string | Code): Piece {
    if (typeof path !== 'string') return path;
    if (!needsMark(path)) return this.#module(path, 'Template', '');
    this.marked.add(resolve(dirname(this.source.path), path));
    const loading = this.format === 'cjs' && `${this.helper('templateAt')}(${quote(path)}, ${this.path})`;
    return this.#module(path + TEMPLATE_QUERY, 'Template', '', loading || undefined);
  }

  /** An expression for all of a module's exports. */
  namespace(specifier: string): Piece {
    return this.#module(specifier, 'Module', '* as ');
  }

  renderer(specifier: string): Piece {
    return this.#module(specifier, 'Renderer', '* as ');
  }

  /** CommonJS loads it at first use, so that templates and renderers may refer to each other in a cycle. */
  #module(specifier: string, role: string, clause: string, loading = `require(${quote(specifier)})`): string {
    let name = this.#modules.get(specifier);
    if (!name) {
      name = this.unique(nameFor(specifier, role));
      this.#modules.set(specifier, name);
      this.#header.push(
        this.format === 'esm' ? `import ${clause}${name} from ${quote(specifier)};` : `let ${name};`,
      );
    }
    return this.format === 'esm' ? name : `(${name} ??= ${loading})`;
  }

  #import(from: string, bindings: { imported: string; local: string }[]): string {
    const specifier = quote(from);
    if (bindings.length === 0)
      return this.format === 'esm' ? `import ${specifier};` : `require(${specifier});`;
    const whole = bindings.filter(({ imported }) => imported === '*' || imported === 'default');
    const lines = whole.map(({ imported, local }) => {
      if (this.format === 'esm')
        return `import ${imported === '*' ? '* as ' : ''}${local} from ${specifier};`;
      return `const ${local} = ${imported === '*' ? 'require' : this.helper('defaultOf')}(${imported === '*' ? specifier : `require(${specifier})`});`;
    });
    const names = bindings
      .filter((binding) => !whole.includes(binding))
      .map(({ imported, local }) =>
        imported === local ? local : propertyKey(imported) + (this.format === 'esm' ? ' as ' : ': ') + local,
      )
      .join(', ');
    if (names)
      lines.push(
        this.format === 'esm'
          ? `import { ${names} } from ${specifier};`
          : `const { ${names} } = require(${specifier});`,
      );
    return lines.join('\n');
  }

  #static(node: Static): Piece {
    if (node.type === 'statement') return js`${node.code}${/[;}]$/.test(node.code.code) ? '' : ';'}`;
    const placed = (code: string): Code => ({ code, start: node.start });
    if (node.type === 'import') return placed(this.#import(node.from, node.bindings));
    if (!node.name) return placed(this.#import(node.from, []));
    const module =
      this.format === 'esm' ? this.#module(node.from, 'Module', '* as ') : `require(${quote(node.from)})`;
    return placed(`var ${node.name} = ${this.helper('defaultOf')}(${module});`);
  }

  /** The whole module. `declared` holds the names that the statics declare. */
  program(statics: Static[], declared: Set<string>, exported: Piece): Piece {
    for (const [local, name] of Object.entries(AMBIENT)) {
      if (this.mentions(local) && !declared.has(local)) this.helper(name, undefined, local);
    }
    const statements = statics.map((node) => this.#static(node));
    const imports = [...this.#imports].map(([from, names]) =>
      this.#import(
        from,
        [...names].map(([key, local]) => ({ imported: key.split(' ')[0], local })),
      ),
    );
    const last = js`${this.format === 'esm' ? 'export default' : 'module.exports ='} ${exported};`;
    return [[...imports, ...this.#header, ...statements].map((line) => [line, '\n']), '\n', last, '\n'];
  }
}
