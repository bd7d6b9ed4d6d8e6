import { BUTTONS, type ButtonId, type Item, MARK, nextItems, SWAPPED } from '../data.js';

interface Row {
  item: Item;
  element: Element;
  label: Text;
}

const template = document.createElement('tr');
template.innerHTML =
  '<td class="id"> </td><td class="label"><a class="select"> </a></td>' +
  '<td class="action"><a class="remove"><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td>';

export function start(container: HTMLElement): void {
  const buttons = BUTTONS.map((id) => `<button id="${id}">${id}</button>`).join('');
  container.innerHTML = `<div>${buttons}<table><tbody></tbody></table></div>`;
  const body = container.querySelector('tbody') as HTMLElement;
  let rows: Row[] = [];
  let selected: Element | undefined;

  function append(count: number): void {
    for (const item of nextItems(count)) {
      const element = template.cloneNode(true) as Element;
      const idCell = element.firstChild as Element;
      const label = idCell.nextSibling?.firstChild?.firstChild as Text;
      (idCell.firstChild as Text).data = String(item.id);
      label.data = item.label;
      rows.push({ item, element, label });
      body.appendChild(element);
    }
  }

  function clear(): void {
    body.textContent = '';
    rows = [];
    selected = undefined;
  }

  function replace(count: number): void {
    clear();
    append(count);
  }

  const actions: Record<ButtonId, () => void> = {
    create: () => replace(1000),
    createMany: () => replace(10_000),
    createHuge: () => replace(100_000),
    append: () => append(1000),
    clear,
    mark() {
      for (let index = 0; index < rows.length; index += 10) {
        const { item, label } = rows[index];
        item.label += MARK;
        label.data = item.label;
      }
    },
    swap() {
      const [first, second] = SWAPPED;
      const afterSecond = rows[second].element.nextSibling;
      body.insertBefore(rows[second].element, rows[first].element);
      body.insertBefore(rows[first].element, afterSecond);
      [rows[first], rows[second]] = [rows[second], rows[first]];
    },
  };
  for (const id of BUTTONS) document.getElementById(id)?.addEventListener('click', actions[id]);

  body.addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a');
    const element = link?.closest('tr');
    if (!link || !element) return;
    if (link.className === 'select') {
      if (selected) selected.className = '';
      element.className = 'selected';
      selected = element;
    } else {
      const index = rows.findIndex((row) => row.element === element);
      rows.splice(index, 1);
      element.remove();
    }
  });
}
