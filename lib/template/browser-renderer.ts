/**
 * `defineRenderer` for browsers. The only Trusted Types policy that a page has to allow is lit-html's, and a policy
 * cannot be created twice, so results are parsed by lit-html. Only a bundle that defines a renderer holds this module.
 */

// biome-ignore-all assist/source/organizeImports: the stand-in must load before lit-html
import { removeStandIn } from './document-stand-in.js';
import { html, render } from 'lit-html';
import {
  type DefinedRenderer,
  defineRenderer as define,
  type RendererDefinition,
} from './define-renderer.js';
import { platform } from './platform.js';

removeStandIn();

/** Takes the parsed nodes when lit-html asks for a copy of them, so that they stay inert until they are placed. */
function parseTrusted(markup: string): DocumentFragment {
  let parsed = document.createDocumentFragment();
  const creationScope = {
    importNode(content: Node) {
      parsed = content as DocumentFragment;
      return document.createDocumentFragment();
    },
  };
  const strings = Object.assign([markup], { raw: [markup] });
  if (markup) render(html(strings), document.createDocumentFragment(), { creationScope });
  return parsed;
}

/** A renderer that serves as a custom tag, and that can also be rendered by itself. */
export function defineRenderer<Input extends object = Record<string, unknown>>(
  definition: RendererDefinition<Input>,
): DefinedRenderer<Input> {
  if ('trustedTypes' in globalThis) platform.parseTrusted = parseTrusted;
  return define(definition);
}
