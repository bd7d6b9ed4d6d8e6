import { catchUp, endsAction, noteEvent, postpone } from '../events/actions.js';
import { unshadowed } from '../events/unshadowed.js';
import type { Props } from '../layout/pieces.js';
import { controlText } from '../layout/values.js';
import { setAttribute } from './elements.js';
import type { BindingState } from './mount.js';

const EVENTS = 'click input change blur pointerdown compositionstart compositionend'.split(' ');

const selects = new WeakMap<Element, LiveProperty>();

/** Options come and go when a view inside their select renders, and the select has to find its value again. */
export function reselectAround(element: Element): void {
  selects.get(unshadowed(element).closest('select') as Element)?.show();
}

/**
 * `value`, `checked` or `selected`. Each commit compares the layout's value with the control's own, which the
 * user may have changed, and writes only a difference: any write to a text field moves its caret. The value is
 * also the control's default, as it is in HTML, so that a form's reset returns to it.
 */
export class LiveProperty implements BindingState {
  readonly #element: HTMLInputElement;
  readonly #name: string;
  #value: unknown;
  /** The control has yet to be given the layout's latest value. */
  #isNew = false;
  /** The next write is the app's answer to an edit, and so leaves the caret where it is. */
  #isEdited = false;
  /**
   * The value came from the user, and becomes the default only as the form is reset. Sooner, it would shift the
   * steps of a number field, and break up a textarea's undo history.
   */
  #isUsers = false;
  /** The event that began the IME composition under way. */
  #composition: Event | undefined;
  /** Set until `change`, for a drag or a picker. False if the app follows each step, and so need not wait. */
  #isDragged: boolean | undefined;

  constructor(element: Element, name: string) {
    this.#element = element as HTMLInputElement;
    this.#name = name;
    for (const type of EVENTS) element.addEventListener(type, this);
    if (element.localName === 'select') selects.set(element, this);
  }

  update(value: unknown): void {
    const previous = this.#value;
    this.#value = value;
    if (Array.isArray(value) ? `${[value]}` !== `${[previous]}` : !Object.is(value, previous)) {
      this.#isNew = true;
      this.#isDragged &&= false;
    }
    this.show();
  }

  release(): void {
    this.#form?.removeEventListener?.('reset', this);
  }

  get #form(): HTMLFormElement | null {
    const { form } = this.#element;
    return form && unshadowed(form);
  }

  handleEvent(event: Event): void {
    const { type } = event;
    const composition = this.#composition;
    noteEvent(event);
    this.#isEdited ||= type === 'input';
    if (type === 'input') this.#form?.addEventListener?.('reset', this);
    if (type === 'reset') {
      this.#isUsers = false;
      this.show();
    } else if (type === 'compositionstart') this.#composition = event;
    else if (type === 'compositionend') {
      // The app hears the composed text first: some browsers send its `input` event after this one.
      setTimeout(() => {
        if (this.#composition === composition) this.#composition = undefined;
        catchUp();
      });
    } else if (type === 'pointerdown' || type === 'input') {
      // A list box changes as it is pressed, and says so only when it is let go.
      if (type === 'input' ? !endsAction(event) : selects.has(this.#element)) this.#isDragged ??= true;
    } else if (this.#isDragged !== undefined) {
      this.#isDragged = undefined;
      catchUp();
    }
  }

  /** Brings the control into line with the layout, now or when the user has done with it. */
  show(): void {
    const element = this.#element;
    const value = this.#value;
    if (value === undefined && !this.#isNew) return;
    const setting = (selects.has(element) ? choiceOf : propertyOf)(element, value, this.#name);
    if (this.#isNew || !setting.isShown) {
      if (postpone(element, this, () => this.show(), !!this.#composition || this.#isDragged)) return;
    }
    if (this.#isNew) this.#isUsers = this.#isEdited;
    setting.write(this.#isEdited, this.#isUsers, this.#isNew);
    this.#isNew = this.#isEdited = false;
  }
}

/** One value, as one kind of control takes it. */
interface Setting {
  readonly isShown: boolean;
  write(keepsCaret: boolean, isUsers: boolean, isNew: boolean): void;
}

function choiceOf(element: Element, value: unknown): Setting {
  const select = element as HTMLSelectElement;
  const options = [...select.options];
  const values = new Set(value === undefined ? [] : [value].flat().map(controlText));
  const matches = options.filter((option) => values.has(option.value));
  const chosen = new Set(select.multiple ? matches : matches.slice(0, 1));
  const isShown = () => options.every((option) => option.selected === chosen.has(option));
  return {
    isShown: isShown(),
    write() {
      for (const option of options) option.toggleAttribute('selected', chosen.has(option));
      if (isShown()) return;
      select.selectedIndex = -1;
      for (const option of chosen) option.selected = true;
      // This asks a select that has no value to choose for itself.
      if (value === undefined) options[0].selected = false;
    },
  };
}

/** "1." and "1.0" are on their way to a number, and already equal 1. "-" is NaN, or 0 to `Number(field.value)`. */
const spells = (field: HTMLInputElement, value: unknown): boolean =>
  field.valueAsNumber === value ||
  (Number.isNaN(value) && Number.isNaN(Number.parseFloat(field.value))) ||
  (value === 0 && field.validity.badInput && field.matches(':focus'));

function propertyOf(element: HTMLInputElement, value: unknown, name: string): Setting {
  const control = element as unknown as Props;
  const isCustom = element.localName.includes('-');
  const isText = name === 'value';
  const wanted = isCustom ? value : isText ? controlText(value) : !!value;
  const isShown = control[name] === wanted || (isText && !isCustom && spells(element, value));
  const hasAttribute = isText ? value !== undefined && typeof wanted !== 'object' : value;
  const attribute = hasAttribute ? (isText ? controlText(value) : '') : undefined;
  return {
    isShown,
    write(keepsCaret, isUsers, isNew) {
      const caret = element.selectionEnd;
      const after = keepsCaret && caret != null ? element.value.length - caret : 0;
      if (!isShown && !isCustom) control[name] = wanted;

      if (element.localName === 'textarea') {
        if (!isUsers && element.defaultValue !== wanted) element.defaultValue = wanted as string;
      } else if (isText && value && element.type === 'password') setAttribute(element, name, undefined);
      else if (!(isUsers && isText && !isCustom)) setAttribute(element, name, attribute);
      // The attribute may have changed the property, or the steps that it is rounded to.
      if ((isCustom || (!isShown && value !== undefined)) && control[name] !== wanted) control[name] = wanted;
      // The old value takes an edit back, and the caret goes back with it.
      if (after && !isShown) element.selectionEnd = isNew ? caret : Math.max(element.value.length - after, 0);
    },
  };
}
