import { Await, idFor } from 'viewright';
import { expect, it } from 'vitest';
import { revive, served, streamed } from '../hydrate/support.js';
import { captureWarnings, component, el, findAll, mount, stage } from '../support/dom.js';

const Field = component('Field', (view) => el('input', { id: idFor(view, 'field') }));
const idsIn = (target) => findAll(target, 'input').map(({ id }) => id);
const expectDistinct = (ids) => expect([...new Set(ids)]).toEqual(ids);

it('gives each view and name an id of its own, with no space in it, and the same one each time', () => {
  const view = mount({ view: Field });
  const names = ['a b', 'a-b', 'a_b', 'a.b', 'a_20_b', '', '0', '😀'];
  const ids = names.map((name) => idFor(view, name));
  expectDistinct([...ids, ...idsIn(view), ...idsIn(mount({ view: Field }))]);
  expect(names.map((name) => idFor(view, name))).toEqual(ids);
  for (const id of ids) expect(id).toMatch(/^[a-z][\w-]*$/i);
});

it('keeps ids through a reordering, and never gives one again', () => {
  const rows = (keys) => keys.map((key) => ({ view: Field, key }));
  const view = stage(rows([1, 2, 3]));
  const [one, two, three] = idsIn(view);
  view.show(rows([4, 3, 1]));
  expect(idsIn(view).slice(1)).toEqual([three, one]);
  expectDistinct([two, ...idsIn(view)]);
});

it("agrees with a server's, whichever data came first, and whatever refs the browser reads", async () => {
  const warnings = captureWarnings();
  const after = (ms) => ({
    view: Await,
    load: () => new Promise((resolve) => setTimeout(resolve, ms, ms)),
    pending: { view: Field },
    resolved: () => [{ view: Field }, { view: Field }],
  });
  const Peeking = component('Peeking', (view) => {
    if (typeof window.peeks === 'boolean') view.owner.findRef('first');
    return { view: Field };
  });
  const Page = component('Page', () => [el('p', { ref: 'first' }), after(20), { view: Peeking }, after(1)]);
  const container = await streamed({ view: Page });
  const sent = idsIn(container);
  window.peeks = true;
  revive({ view: Page }, container);
  expect(sent).toHaveLength(5);
  expect(idsIn(container)).toEqual(sent);
  expectDistinct([...sent, ...idsIn(mount({ view: Page }))]);
  expect(warnings).toEqual([]);
});

it('is the same for every request, and tells roots apart by their id', () => {
  const [plain, again, cart] = [{}, {}, { id: 'cart' }].map((keys) => served({ view: Field, ...keys }));
  const sent = idsIn(cart);
  revive({ view: Field, id: 'cart' }, cart);
  expect([idsIn(again), idsIn(cart)]).toEqual([idsIn(plain), sent]);
  expectDistinct([...idsIn(plain), ...sent]);
});
