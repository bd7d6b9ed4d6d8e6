import * as core from 'viewright';
import { load } from 'viewright/template';
import { expect, it, vi } from 'vitest';
import { providedModules } from '../../lib/compiler/loader.js';
import {
  captureWarnings,
  click,
  component,
  expectSame,
  find,
  findAll,
  markup,
  nextTask,
  textOf,
} from '../support/dom.js';
import { revive, served, streamed } from './support.js';

// Node would give a loaded template the built core, where the specs run its source.
providedModules.set('viewright', core);

function pageOf(source, members) {
  const template = load('page.marko', source);
  return component('Page', ({ props }) => template.layout(props), members);
}

it('serves and hydrates a template’s layout', () => {
  const warnings = captureWarnings();
  const view = pageOf(
    '<ul><li for="name in data.names" key="$name" on-click("pick", name)>Hi $name!</li></ul><p>$!{data.raw}</p>',
    {
      pick(name) {
        this.setProps({ names: [name] });
        core.flush();
      },
    },
  );
  const layout = { view, names: ['<a>', 'b'], raw: '<i>raw</i>' };
  expect(served(layout, { hydratable: false }).innerHTML).toBe(
    '<div><ul><li>Hi &lt;a&gt;!</li><li>Hi b!</li></ul><p><i>raw</i></p></div>',
  );
  const container = served(layout);
  const elements = findAll(container, '*');
  const page = revive(layout, container);
  expectSame(findAll(container, '*'), elements);
  click(elements[3]);
  expect(markup(page)).toBe('<ul><li>Hi b!</li></ul><p><i>raw</i></p>');
  expect(find(page, 'li')).toBe(elements[3]);
  expect(warnings).toEqual([]);
});

it('streams an async-fragment as an Await, whose data the browser does not ask for again', async () => {
  const warnings = captureWarnings();
  const [pick, provider] = [
    vi.fn(),
    vi.fn(({ id }, done) => void setTimeout(() => done(null, `user ${id}`))),
  ];
  const view = pageOf(
    `<async-fragment data-provider="data.provider" var="user" arg-id="7" placeholder="…">
      <a on-click("pick", user)>$user</a>
    </async-fragment>`,
    { pick },
  );
  const layout = { view, provider };
  expect(() => served(layout)).toThrow('renderToStream');
  const container = await streamed(layout);
  const link = find(container, 'a');
  revive(layout, container);
  await nextTask();
  click(link);
  expect([textOf(container), pick.mock.calls[0][0], provider.mock.calls.length]).toEqual([
    'user 7',
    'user 7',
    1,
  ]);
  expect(warnings).toEqual([]);
});
