/**
 * Out-of-order fragments. Each leaves two markers around its placeholder and renders to a detached writer.
 * Its HTML is then written at `<async-fragments>` in a `template` element, with a script that moves it between
 * the markers. `template` may stand anywhere, also in a table, and needs no inline style to stay hidden.
 */

import type { AsyncWriter } from '../html/writer.js';
import { attribute } from './attributes.js';

const SWAP = `function $af(n){var g=function(p){return document.getElementById(p+n)},c=g("af"),e=g("afend"),r=new Range;if(e){r.setStartBefore(g("afph"));r.setEndBefore(e);r.deleteContents();e.replaceWith(c.content)}c.remove()}`;

interface Reordered {
  id: number;
  name: string | undefined;
  showAfter: string | undefined;
  /** The fragment whose HTML holds this one's markers. */
  parent: Reordered | undefined;
  html: string;
  isWritten: boolean;
  /** Its markers were in a body that threw, so it has no place in the page. */
  isDropped?: boolean;
  onWritten(): void;
}

interface Options {
  name?: string;
  showAfter?: string;
  renderPlaceholder?(out: AsyncWriter): void;
}

class Reordering {
  readonly #byWriter = new WeakMap<AsyncWriter, Reordered>();
  readonly #writtenNames = new Set<string | undefined>();
  /** Complete, and waiting for the outlet, their parent or the fragment they follow. */
  readonly #complete = new Set<Reordered>();
  #count = 0;
  #incomplete = 0;
  #hasOutlet = false;
  #outlet?: { out: AsyncWriter; nonce: string; done(): void };
  #hasScript = false;

  begin(
    out: AsyncWriter,
    { name, showAfter, renderPlaceholder }: Options,
    onWritten: () => void,
  ): AsyncWriter {
    const parent = this.#byWriter.get(out.root);
    const fragment: Reordered = {
      id: this.#count++,
      name,
      showAfter,
      parent,
      html: '',
      isWritten: false,
      onWritten,
    };
    out.onAbort(() => {
      fragment.isDropped = true;
      this.#complete.delete(fragment);
    });
    const writer = out.detach((html) => {
      fragment.html = html;
      this.#incomplete--;
      if (!fragment.isDropped) this.#complete.add(fragment);
      this.#writeReady();
    }, name);
    this.#incomplete++;
    this.#byWriter.set(writer, fragment);
    if (fragment.id === 0) out.onLast((next) => this.#checkOutlet(out, next));
    out.write(`<template id="afph${fragment.id}"></template>`);
    renderPlaceholder?.(out);
    out.write(`<template id="afend${fragment.id}"></template>`);
    return writer;
  }

  writeTo(out: AsyncWriter, nonce: unknown): void {
    if (this.#hasOutlet || out.isSync) return;
    this.#hasOutlet = true;
    const part = out.beginAsync({ last: true, name: 'async-fragments' });
    out.onLast((done) => {
      this.#outlet = { out: part, nonce: attribute('nonce', nonce), done };
      this.#writeReady();
    });
  }

  #checkOutlet(out: AsyncWriter, next: () => void): void {
    if (this.#hasOutlet) next();
    else
      out.error(new Error('A page that uses client-reorder needs <async-fragments/> at the end of its body'));
  }

  #writeReady(): void {
    if (!this.#outlet) return;
    const { out, nonce, done } = this.#outlet;
    for (let fragment = this.#takeNext(); fragment; fragment = this.#takeNext()) {
      const { id, html } = fragment;
      const script = `${this.#hasScript ? '' : SWAP}$af(${id})`;
      this.#hasScript = true;
      fragment.html = '';
      out.write(`<template id="af${id}">${html}</template><script${nonce}>${script}</script>`);
      fragment.onWritten();
    }
    // A listener may have completed the last fragment, and so closed the outlet.
    if (!this.#outlet) return;
    if (this.#incomplete > 0) {
      out.flush();
      return;
    }
    this.#outlet = undefined;
    done();
    out.end();
  }

  /** Once all are complete, a `show-after` that is still unmet never will be, and holds nothing back. */
  #takeNext(): Reordered | undefined {
    const hasPlace = ({ parent }: Reordered) => !parent || parent.isWritten;
    const isDue = ({ showAfter }: Reordered) => !showAfter || this.#writtenNames.has(showAfter);
    let next: Reordered | undefined;
    for (const fragment of this.#complete) {
      if (!hasPlace(fragment)) continue;
      if (isDue(fragment)) {
        next = fragment;
        break;
      }
      if (this.#incomplete === 0) next ??= fragment;
    }
    if (!next) return undefined;
    this.#complete.delete(next);
    this.#writtenNames.add(next.name);
    next.isWritten = true;
    return next;
  }
}

const pages = new WeakMap<object, Reordering>();

export function reorderingOf({ page }: AsyncWriter): Reordering {
  const reordering = pages.get(page) ?? new Reordering();
  pages.set(page, reordering);
  return reordering;
}
