/** Each of these ties a control to its label, and to the message that says what is wrong with it. */

import type { Layout } from 'viewright';

export interface Field {
  id: string;
  label: string;
  problem?: string;
}

const problemOf = ({ id, problem }: Field): Layout =>
  problem && { tagName: 'p', id: `${id}-problem`, className: 'problem', content: problem };

const validityOf = ({ id, problem }: Field) =>
  problem && { 'aria-invalid': true, 'aria-describedby': `${id}-problem` };

export const labelled = (field: Field, control: object): Layout => ({
  className: 'field',
  childViews: [
    { tagName: 'label', for: field.id, content: field.label },
    { tagName: 'input', id: field.id, ...validityOf(field), ...control },
    problemOf(field),
  ],
});

/** Checkboxes or radio buttons, one for each of the choices. */
export const group = <Choice extends string>(
  field: Field,
  choices: readonly Choice[],
  controlFor: (choice: Choice) => object,
): Layout => ({
  tagName: 'fieldset',
  className: 'field',
  childViews: [
    { tagName: 'legend', content: field.label },
    {
      className: 'choices',
      childViews: choices.map((choice) => ({
        tagName: 'label',
        childViews: [{ tagName: 'input', ...validityOf(field), ...controlFor(choice) }, choice],
      })),
    },
    problemOf(field),
  ],
});

export const option = (value: string, content = value): Layout => ({ tagName: 'option', value, content });
