/** The page as a tree, from which sources.ts writes each library's app. So all have the same markup and components. */

export interface Tag {
  tag: string;
  attributes: Record<string, string>;
  children: Part[];
  /** For a control: the field of the state that it shows and edits, and the property that holds it. */
  bound?: { name: string; property: 'value' | 'checked' };
}

/** A component, which is given all the values and a function to edit them. */
export interface Group {
  group: string;
  body: Tag;
}

/** Text, an element, a component, or the text of a field's value. */
export type Part = string | Tag | Group | { echo: string };

export type Values = Record<string, string | boolean>;

export interface FormPage {
  sections: Group[];
  /** Every component, each after those that it holds. */
  groups: Group[];
  values: Values;
}

export const SECTIONS = ['Account', 'Billing', 'Delivery'];
const LEVELS = 4;
const FIELDS_IN_A_GROUP = 4;
const WORDS = ['Name', 'Street', 'City', 'Region', 'Company', 'Contact', 'Reference', 'Notes', 'Plan'];

const tag = (name: string, attributes: Tag['attributes'], ...children: Part[]): Tag => ({
  tag: name,
  attributes,
  children,
});

const options = (...words: string[]) => words.map((word) => tag('option', { value: word }, word));

/** Each kind of control, with the value that it starts with. */
const CONTROLS: [Tag, string | boolean][] = [
  [tag('input', { type: 'text', autocomplete: 'off' }), 'Ada'],
  [tag('input', { type: 'email', placeholder: 'you@example.com' }), 'ada@example.com'],
  [tag('input', { type: 'number', min: '0', max: '99' }), '7'],
  [tag('input', { type: 'tel' }), '555 0100'],
  [tag('input', { type: 'checkbox' }), true],
  [tag('textarea', { rows: '2' }), 'Leave it at the door.'],
  [tag('select', {}, ...options('Daily', 'Weekly', 'Monthly')), 'Weekly'],
];

/** The ways to lay out a control. */
const FIELDS: ((control: Tag, label: string, name: string) => Tag)[] = [
  (control, label, name) =>
    tag(
      'div',
      { class: 'field' },
      tag('label', { for: name }, label),
      control,
      tag('output', { for: name }, { echo: name }),
    ),
  (control, label) => tag('label', { class: 'field' }, tag('span', {}, label), control),
  (control, label, name) =>
    tag(
      'div',
      { class: 'field' },
      tag('label', { for: name }, label),
      control,
      tag('small', {}, `Your ${label}.`),
    ),
  (control, label, name) =>
    tag(
      'p',
      {},
      tag('label', { for: name }, tag('b', {}, label), tag('abbr', { title: 'Required' }, '*')),
      control,
    ),
  (control, label, name) =>
    tag(
      'div',
      { class: 'row' },
      tag('div', { class: 'cell' }, tag('label', { for: name }, label)),
      tag('div', { class: 'cell' }, tag('span', { class: 'addon' }, '#'), control),
    ),
];

/** The ways to frame a group. */
const FRAMES: ((title: string, parts: Part[]) => Tag)[] = [
  (title, parts) => tag('fieldset', {}, tag('legend', {}, title), ...parts),
  (title, parts) =>
    tag(
      'section',
      { class: 'card' },
      tag('header', {}, tag('h3', {}, title)),
      tag('div', { class: 'body' }, ...parts),
    ),
  (title, parts) =>
    tag(
      'div',
      { role: 'group', 'aria-label': title },
      tag('h4', {}, title),
      tag('div', { class: 'body' }, ...parts),
    ),
];

/** The same page at every call. A section's first field is text, and shows its value beside it. */
export function createPage(): FormPage {
  const groups: Group[] = [];
  const values: Values = {};
  let seed = 1;
  function pick<T>(choices: T[]): T {
    seed = (seed * 16807) % 2147483647;
    return choices[seed % choices.length];
  }

  function createField(name: string, isFirst: boolean): Tag {
    const [control, value] = isFirst ? CONTROLS[0] : pick(CONTROLS);
    values[name] = value;
    const bound = { name, property: value === true ? 'checked' : 'value' } as const;
    const attributes = { id: name, name, ...control.attributes };
    const layouts = isFirst ? [FIELDS[0]] : FIELDS.slice(value === true ? 1 : 0);
    return pick(layouts)({ ...control, attributes, bound }, pick(WORDS), name);
  }

  function createGroup(group: string, level: number): Group {
    const fields = Array.from({ length: FIELDS_IN_A_GROUP }, (_, at) =>
      createField(`${group.toLowerCase()}${at}`, level === 1 && at === 0),
    );
    const inner = level < LEVELS ? ['A', 'B'].map((suffix) => createGroup(group + suffix, level + 1)) : [];
    const made = { group, body: pick(FRAMES)(group, [...fields, ...inner]) };
    groups.push(made);
    return made;
  }

  return { sections: SECTIONS.map((name) => createGroup(name, 1)), groups, values };
}
