/** For each kind of control, the keys that show a value in it, and what it holds once the user has changed it. */

export interface Settings {
  readonly type?: string | undefined;
  readonly value?: unknown;
  readonly parse?: ((entered: unknown) => unknown) | undefined;
  readonly format?: ((value: unknown) => string) | undefined;
}

export interface Control {
  /** The user may spell a value in it in more ways than one. */
  readonly isTypedIn?: boolean;
  readonly isTicked?: boolean;
  readonly event: 'input' | 'change';
  show(held: unknown, settings: Settings): object;
  read(element: HTMLInputElement & HTMLSelectElement, held: unknown, settings: Settings): unknown;
}

const textOf = (value: unknown, { format }: Settings): string =>
  value == null || Number.isNaN(value) ? '' : format ? format(value) : String(value);

const numberOf = (text: string): number => (text === '' ? Number.NaN : Number(text));

const itemsOf = (held: unknown): unknown[] => (Array.isArray(held) ? held : []);

const text: Control = {
  isTypedIn: true,
  event: 'input',
  show: (held, settings) => ({ type: settings.type, value: textOf(held, settings) }),
  read: ({ value }) => value,
};

const number: Control = {
  event: 'input',
  // As a number, it leaves "1." and "1.0" as they are typed.
  show: (held, settings) => ({
    type: settings.type,
    value: Number.isFinite(held) ? held : textOf(held, settings),
  }),
  read: ({ value }) => numberOf(value),
};

const checkbox: Control = {
  isTicked: true,
  event: 'change',
  show: (held) => ({ type: 'checkbox', checked: !!held }),
  read: ({ checked }) => checked,
};

/** What a form submits. An object has no such text. */
const submitted = ({ value }: Settings): unknown =>
  Object(value) === value ? undefined : String(value ?? '');

const checkboxOfGroup: Control = {
  isTicked: true,
  event: 'change',
  show: (held, settings) => ({
    type: 'checkbox',
    value: submitted(settings),
    checked: itemsOf(held).includes(settings.value),
  }),
  read({ checked }, held, { value }) {
    const others = itemsOf(held).filter((item) => item !== value);
    return checked ? [...others, value] : others;
  },
};

const radio: Control = {
  isTicked: true,
  event: 'change',
  show: (held, settings) => ({ type: 'radio', value: submitted(settings), checked: held === settings.value }),
  read: (_element, _held, { value }) => value,
};

const select: Control = {
  event: 'change',
  show: (held, settings) => ({ value: textOf(held, settings) }),
  read: ({ value }, held, { parse }) => (typeof held === 'number' && !parse ? numberOf(value) : value),
};

const multiple: Control = {
  event: 'change',
  show: (held) => ({ multiple: true, value: itemsOf(held).map(String) }),
  read: ({ options }) => [...options].filter(({ selected }) => selected).map(({ value }) => value),
};

/** `undefined` for a type that holds no value of the user's. */
export function controlFor(settings: Settings): Control | undefined {
  switch (settings.type) {
    case 'number':
    case 'range':
      return number;
    case 'checkbox':
      return 'value' in settings ? checkboxOfGroup : checkbox;
    case 'radio':
      return radio;
    case 'select':
      return select;
    case 'multiple':
      return multiple;
    default:
      return /^(text|search|email|password|tel|url|color|hidden|date|time|datetime-local|month|week)$/.test(
        settings.type ?? 'text',
      )
        ? text
        : undefined;
  }
}
