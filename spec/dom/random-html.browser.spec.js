/** The browser's parser is the oracle for what a layout builds. SEED and RUNS try other layouts. */
import fc from 'fast-check';
import { renderToString } from 'viewright/server';
import { expect, it } from 'vitest';
import { openPage } from '../support/browser.js';
import { COMPUTED, versions } from './random/html.js';

const settings = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 60),
  endOnFailure: true,
};

/** Runs in the page. Each function that it leaves there gives two descriptions, which should be equal. */
function install(computed) {
  const { builder, Container } = window.viewright;
  const PROPERTIES =
    `value checked defaultValue defaultChecked selected defaultSelected selectedIndex muted translate
    draggable spellcheck open position seen`.split(/\s+/);
  customElements.define(
    'x-fancy',
    class extends HTMLButtonElement {
      seen = 'upgraded';
    },
    { extends: 'button' },
  );
  customElements.define(
    'x-meter',
    class extends HTMLElement {
      static observedAttributes = ['value'];
      attributeChangedCallback(_name, _old, value) {
        this.seen = value ?? undefined;
      }
    },
  );

  function describe(element, path = element.localName) {
    const style = getComputedStyle(element);
    const names = PROPERTIES.filter((name) => name !== 'value' || element.localName !== 'x-meter');
    const facts = [
      element.namespaceURI,
      ...[...element.attributes]
        .filter(({ name }) => name !== 'style')
        .map(({ namespaceURI, name, value }) => `${namespaceURI} ${name}="${value}"`)
        .sort(),
      ...[...element.style].map((name) => `style ${name}: ${element.style.getPropertyValue(name)}`),
      ...names.filter((name) => element[name] !== undefined).map((name) => `.${name} ${element[name]}`),
      ...computed.map((name) => `${name}: ${style.getPropertyValue(name)}`),
      `text ${element.textContent}`,
    ];
    return [
      ...facts.map((fact) => `${path}: ${fact}`),
      ...[...element.children].flatMap((child, index) =>
        describe(child, `${path} > ${index} ${child.localName}`),
      ),
    ];
  }

  function asItIsAndReset(form) {
    const before = describe(form);
    form.reset();
    return [...before, ...describe(form).map((fact) => `after a reset, ${fact}`)];
  }

  function built(...layouts) {
    const view = builder.build({ view: Container }).placeIn(document.body);
    for (const layout of layouts) view.setLayout(layout);
    const facts = asItIsAndReset(document.forms[0]);
    view.destroy();
    return facts;
  }

  function parsed(html) {
    document.body.innerHTML = html;
    const facts = asItIsAndReset(document.forms[0]);
    document.body.innerHTML = '';
    return facts;
  }

  const without = (facts, others) => facts.filter((fact) => !others.has(fact));
  const compare = (actual, expected) => ({
    actual: without(actual, new Set(expected)),
    expected: without(expected, new Set(actual)),
    size: actual.length,
  });
  window.againstHtml = (layout, html) => compare(built(layout), parsed(html));
  window.againstFresh = (before, after) => compare(built(before, after), built(after));
}

async function check(differences) {
  const page = await openPage();
  await page.evaluate(install, COMPUTED);
  const property = fc.asyncProperty(versions, async (pair) => {
    const { actual, expected, size } = await differences(page, pair);
    expect(size).toBeGreaterThan(0);
    expect(actual).toEqual(expected);
  });
  await fc.assert(property, settings);
}

it('builds what the browser parses from the server’s HTML', { timeout: 600_000 }, () =>
  check((page, [layout]) =>
    page.evaluate(
      (given) => window.againstHtml(...JSON.parse(given)),
      JSON.stringify([layout, renderToString(layout)]),
    ),
  ),
);

it('updates to what it would build afresh', { timeout: 600_000 }, () =>
  check((page, pair) =>
    page.evaluate((given) => window.againstFresh(...JSON.parse(given)), JSON.stringify(pair)),
  ),
);
