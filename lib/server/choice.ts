import { Parser } from 'htmlparser2';
import { controlText } from '../layout/values.js';

/** An option with no `value` attribute has its text for a value, with ASCII white space stripped and collapsed. */
const collapsed = (text: string): string => text.replace(/[ \t\n\f\r]+/g, ' ').replace(/^ | $/g, '');

/** Which options a `select`'s value picks, asked in page order. */
export class Choice {
  /** An option has been picked. A single value picks no second one, as in the DOM. */
  isMade = false;
  readonly #values: Set<string>;
  readonly #isSingle: boolean;

  constructor(value: unknown) {
    this.#values = new Set([value].flat().map(controlText));
    this.#isSingle = !Array.isArray(value);
  }

  picks(value: string | undefined, text: string): boolean {
    if ((this.isMade && this.#isSingle) || !this.#values.has(value ?? collapsed(text))) return false;
    this.isMade = true;
    return true;
  }

  /** The same for options that lit-html wrote. Returns their HTML, with `selected` on those that are picked. */
  markIn(html: string): string {
    let marked = '';
    let copied = 0;
    let option: { at: number; attributes: Record<string, string | undefined>; text: string } | undefined;
    const parser: Parser = new Parser({
      onopentag: (name, attributes) => {
        if (name === 'option') option = { at: parser.startIndex + '<option'.length, attributes, text: '' };
      },
      ontext: (text) => {
        if (option) option.text += text;
      },
      onclosetag: (name) => {
        if (name !== 'option' || !option) return;
        const { at, attributes, text } = option;
        option = undefined;
        if (!this.picks(attributes.value, text) || attributes.selected !== undefined) return;
        marked += `${html.slice(copied, at)} selected`;
        copied = at;
      },
    });
    parser.end(html);
    return marked + html.slice(copied);
  }
}
