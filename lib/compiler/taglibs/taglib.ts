import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { readSource } from '../read-source.js';
import { isFile, isFolder, resolveFile, SCRIPT_EXTENSIONS } from '../resolve.js';
import { type Definition, embeddedDefinition, parseJson } from './definition.js';
import { HTML_NAMES } from './html-names.js';
import {
  type AttributeDefinition,
  camelCase,
  fileOf,
  openTag,
  readAttribute,
  type TagDefinition,
  tagFrom,
} from './tag.js';

export const TAGLIB_FILE = 'marko-taglib.json';

const RENDERER_FILES = ['renderer', 'index'].flatMap((name) =>
  SCRIPT_EXTENSIONS.map((extension) => name + extension),
);
const TEMPLATE_FILES = ['template.marko', 'template.marko.html'];
const INDEX_FILES = ['index.marko', 'index.marko.html'];

/** One marko-taglib.json, with all that it leads to. */
export class Taglib {
  readonly tags = new Map<string, TagDefinition>();
  /** Allowed on every custom tag. */
  readonly attributes = new Map<string, AttributeDefinition>();
  /** The paths of further tag libraries. */
  readonly imports: string[] = [];
  /** Every file that the definitions come from or name. */
  readonly files = new Set<string>();

  constructor(path: string) {
    for (const [key, value] of this.#read(path).entries('A tag library')) this.#add(key, value);
  }

  #read(path: string): Definition {
    this.files.add(path);
    return parseJson(readSource(path));
  }

  #add(key: string, value: Definition): void {
    const property = camelCase(key);
    if (/^<.+>$/.test(key)) this.#addTag(key.slice(1, -1), value);
    else if (key.startsWith('@')) this.attributes.set(key.slice(1), readAttribute(key.slice(1), value));
    else if (property === 'tags') for (const [name, tag] of value.entries('"tags"')) this.#addTag(name, tag);
    else if (property === 'attributes')
      for (const [name, attribute] of value.entries('"attributes"')) this.#add(`@${name}`, attribute);
    else if (property === 'tagsDir') for (const folder of value.list()) this.#scan(folder);
    else if (property === 'taglibImports') for (const imported of value.list()) this.#import(imported);
    else if (property === 'textTransformer')
      throw value.error(`"${key}" is not supported. Use the compiler's "transforms" option.`);
    else if (property !== 'taglibId') throw value.error(`"${key}" is not a property of a tag library.`);
  }

  #addTag(name: string, value: Definition): void {
    const isPath = typeof value.content === 'string';
    const definition = isPath ? this.#read(fileOf(value, 'tag file', ['.json'])) : value;
    const tag = tagFrom([...definition.entries(`The definition of <${name}>`)]);
    if (isPath) this.#complete(tag, dirname(definition.source.path));
    this.#register(tag.name ?? name, tag);
  }

  #register(name: string, tag: TagDefinition): void {
    this.tags.set(name, tag);
    for (const file of [tag.renderer, tag.template]) if (file) this.files.add(file);
  }

  /** A tag that names no renderer or template gets the one in its folder. */
  #complete(tag: TagDefinition, folder: string): TagDefinition {
    const first = (names: string[]) => names.map((name) => join(folder, name)).find(isFile);
    if (!tag.template) tag.renderer ??= first(RENDERER_FILES);
    if (!tag.renderer) tag.template ??= first([...TEMPLATE_FILES, ...INDEX_FILES]);
    return tag;
  }

  #scan(value: Definition): void {
    const settings = value.content instanceof Map ? value.content : undefined;
    const written = (settings?.get('path') ?? value).string('The folder of tags');
    const prefix = settings?.get('prefix')?.string('The prefix') ?? '';
    const parent = resolve(dirname(value.source.path), written);
    if (!isFolder(parent)) throw value.error(`Cannot find the folder "${written}".`);
    for (const name of readdirSync(parent).sort()) {
      const path = join(parent, name);
      const stem = /^([^.].*)\.marko(\.html)?$/.exec(name)?.[1];
      if (stem && isFile(path)) this.#addTemplate(prefix + stem, path);
      else if (name !== 'node_modules') this.#addFolder(prefix + name, path);
    }
  }

  #addFolder(name: string, folder: string): void {
    const tagFile = join(folder, 'marko-tag.json');
    const found = this.#complete(openTag(), folder);
    const code = found.renderer ?? found.template;
    if (code && INDEX_FILES.includes(basename(code)) && !isFile(tagFile)) {
      this.#addTemplate(name, code);
      return;
    }
    const definition = isFile(tagFile) ? this.#read(tagFile) : code && embeddedDefinition(readSource(code));
    if (definition) {
      const tag = this.#complete(tagFrom([...definition.entries(`The definition of <${name}>`)]), folder);
      if (!tag.renderer && !tag.template && !tag.unsupported)
        throw definition.error(`<${name}> has neither a renderer nor a template.`);
      this.#register(tag.name ?? name, tag);
    } else if (code) {
      this.#register(name, found);
    }
  }

  /**
   * `my-tag.marko` or `my-tag/index.marko`. Such a file may be there only to be included, or be named by a
   * definition, so it takes the place neither of another tag nor of an element such as `<header>`.
   */
  #addTemplate(name: string, template: string): void {
    if (!this.tags.has(name) && !HTML_NAMES.has(name)) this.#register(name, { ...openTag(), template });
  }

  /** Another library, or a package.json for those of its dependencies. */
  #import(value: Definition): void {
    const file = fileOf(value, 'tag library', ['.json']);
    if (basename(file) !== 'package.json') {
      this.imports.push(file);
      return;
    }
    const dependencies = this.#read(file).entries('A package').get('dependencies');
    for (const name of dependencies?.entries('"dependencies"').keys() ?? []) {
      const taglib = resolveFile(`${name}/${TAGLIB_FILE}`, file, []);
      if (taglib) this.imports.push(taglib);
    }
  }
}
