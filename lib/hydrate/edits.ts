/** What the user did to form controls before the script arrived. */

import { missedEventsIn, within } from './missed-events.js';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const isSelect = (control: Control): control is HTMLSelectElement => control.localName === 'select';

/** Everything about a control that the user can change, as text. */
function stateOf(control: Control): string {
  if (isSelect(control)) return JSON.stringify([...control.options].map(({ selected }) => selected));
  return /^(checkbox|radio)$/.test(control.type)
    ? String((control as HTMLInputElement).checked)
    : control.value;
}

/** Only a reset knows a control's default: an empty range is 50, and a select has its first option chosen. */
function isEdited(control: Control): boolean {
  const { type, value, checked, defaultValue, defaultChecked } = control as HTMLInputElement;
  // Of a group of radio buttons, the one that was chosen speaks for the rest.
  if (type === 'radio') return checked && !defaultChecked;
  if (type === 'checkbox') return checked !== defaultChecked;
  if (value === defaultValue) return false;
  if (type === 'file') return true;
  const form = document.createElement('form');
  const untouched = form.appendChild(control.cloneNode(true) as Control);
  form.reset();
  return stateOf(untouched) !== stateOf(control);
}

function remember(control: Control): () => void {
  const field = control as HTMLInputElement;
  const { value, checked, selectionStart, selectionEnd } = field;
  const chosen = isSelect(control) && new Set([...control.selectedOptions].map((each) => each.value));
  return () => {
    if (chosen)
      for (const option of (control as HTMLSelectElement).options) option.selected = chosen.has(option.value);
    else if (/^(checkbox|radio)$/.test(field.type)) field.checked = checked;
    else if (field.value !== value && field.type !== 'file') {
      field.value = value;
      if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd);
    }
  };
}

/** Runs `hydrate`, which sets controls to the app's values. Then puts the user's back, and tells the listeners. */
export function keepingEdits(root: Element, hydrate: () => void): void {
  const controls = within<Control>(root, 'input,textarea,select');
  const replay = missedEventsIn(root);
  const edits = controls.filter(isEdited).map((control) => ({ control, restore: remember(control) }));
  hydrate();
  for (const { control, restore } of edits) {
    for (const type of ['input', 'change']) {
      // A listener may have rendered the app's old value back.
      restore();
      control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    }
  }
  replay();
}
