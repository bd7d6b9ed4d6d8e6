// biome-ignore-all lint/a11y: every app has the same row markup, whose links have no address
import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import { BUTTONS, MARK, nextItems, swapped } from '../data.js';

function reactiveItems(count) {
  return nextItems(count).map((item) => {
    const [label, setLabel] = createSignal(item.label);
    return { id: item.id, label, setLabel };
  });
}

function App() {
  const [items, setItems] = createSignal([]);
  const [selected, select] = createSignal();
  const isSelected = createSelector(selected);
  const remove = (id) => setItems(items().filter((item) => item.id !== id));
  const actions = {
    create: () => setItems(reactiveItems(1000)),
    createMany: () => setItems(reactiveItems(10_000)),
    createHuge: () => setItems(reactiveItems(100_000)),
    append: () => setItems(items().concat(reactiveItems(1000))),
    mark: () =>
      batch(() => {
        const all = items();
        for (let index = 0; index < all.length; index += 10) all[index].setLabel((label) => label + MARK);
      }),
    swap: () => setItems(swapped(items())),
    clear: () => setItems([]),
  };

  return (
    <div>
      <For each={BUTTONS}>
        {(id) => (
          <button id={id} onClick={actions[id]}>
            {id}
          </button>
        )}
      </For>
      <table>
        <tbody>
          <For each={items()}>
            {({ id, label }) => (
              <tr class={isSelected(id) ? 'selected' : undefined}>
                <td class="id" textContent={id} />
                <td class="label">
                  <a class="select" onClick={[select, id]} textContent={label()} />
                </td>
                <td class="action">
                  <a class="remove" onClick={[remove, id]}>
                    <span class="icon" aria-hidden="true" />
                  </a>
                </td>
                <td class="rest" />
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </div>
  );
}

export function start(container) {
  render(App, container);
}
