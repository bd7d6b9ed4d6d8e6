import { html, nothing, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { repeat } from 'lit-html/directives/repeat.js';
import { BUTTONS, type Item } from '../data.js';
import type { Action, State } from '../model.js';

type Dispatch = (action: Action) => void;

/** Lines break inside tags, so that a row has no text nodes that the other apps' rows lack. */
function row({ id, label }: Item, isSelected: boolean, dispatch: Dispatch): TemplateResult {
  return html`<tr class=${isSelected ? 'selected' : nothing}
    ><td class="id">${id}</td
    ><td class="label"><a class="select" @click=${() => dispatch({ type: 'select', id })}>${label}</a></td
    ><td class="action"><a class="remove" @click=${() => dispatch({ type: 'remove', id })}
      ><span class="icon" aria-hidden="true"></span></a></td
    ><td class="rest"></td
  ></tr>`;
}

/**
 * The template of both the lit-html app and the Lit app. `repeat` leaves a comment behind for each row that it
 * removes, so an empty table drops the list, and those with it.
 */
export function table({ items, selected }: State, dispatch: Dispatch): TemplateResult {
  const rows = repeat(
    items,
    (item) => item.id,
    (item) => guard([item, item.id === selected], () => row(item, item.id === selected, dispatch)),
  );
  return html`<div>
    ${BUTTONS.map((type) => html`<button id=${type} @click=${() => dispatch({ type })}>${type}</button>`)}
    <table><tbody>${items.length > 0 ? rows : nothing}</tbody></table>
  </div>`;
}
