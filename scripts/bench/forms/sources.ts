/** Writes the page as the source of an app, in each library's own notation. Each exports `start(container)`. */
import { type FormPage, type Part, SECTIONS, type Tag } from './page.js';

const quote = JSON.stringify;

const EVENTS = { value: 'Input', checked: 'Change' };

const dataOf = ({ values }: FormPage) =>
  `const SECTIONS = ${quote(SECTIONS)}; const VALUES = ${quote(values)};`;

function layoutOf(part: Part): string {
  if (typeof part === 'string') return quote(part);
  if ('echo' in part) return `values.${part.echo}`;
  if ('group' in part) return `{ view: ${part.group}, values, edit }`;
  const { tag, attributes, children, bound } = part;
  const keys = Object.entries({ tagName: tag, ...attributes }).map(
    ([name, value]) => `${quote(name === 'class' ? 'className' : name)}: ${quote(value)}`,
  );
  if (bound) {
    const { name, property } = bound;
    keys.push(`${property}: values.${name}`, `on${EVENTS[property].toLowerCase()}: '${property}Edited'`);
  }
  const [first] = children;
  if (first && (typeof first === 'string' || 'echo' in first)) keys.push(`content: ${layoutOf(first)}`);
  else if (first) keys.push(`childViews: [${children.map(layoutOf)}]`);
  return `{ ${keys.join(', ')} }`;
}

export function viewrightSource(page: FormPage): string {
  const groups = page.groups.map(
    ({ group, body }) => `class ${group} extends Group {
      render() { const { values, edit } = this.props; this.setLayout(${layoutOf(body)}); }
    }`,
  );
  return `import { Container } from 'viewright';
    ${dataOf(page)}
    class Group extends Container {
      valueEdited({ target }) { this.props.edit(target.name, target.value); }
      checkedEdited({ target }) { this.props.edit(target.name, target.checked); }
    }
    ${groups.join('\n')}
    const VIEWS = { ${SECTIONS} };
    class App extends Container {
      state = { values: VALUES, section: SECTIONS[0] };
      edit = (name, value) => this.update(({ values }) => { values[name] = value; });
      show(section) { this.update((state) => { state.section = section; }); }
      render() {
        const { values, section } = this.state;
        this.setLayout([
          { tagName: 'nav', childViews: SECTIONS.map((id) =>
            ({ tagName: 'button', id, className: id === section ? 'current' : 'other', content: id, onclick: ['show', id] })) },
          { tagName: 'form', childViews: { view: VIEWS[section], values, edit: this.edit } },
        ]);
      }
    }
    export function start(container) { new App().placeIn(container); }`;
}

/** What lit-html's templates and JSX spell differently. */
interface Notation {
  echo(name: string): string;
  group(name: string): string;
  binding(bound: NonNullable<Tag['bound']>): string;
  voidEnd: string;
}

function markupOf(part: Part, notation: Notation): string {
  if (typeof part === 'string') return part;
  if ('echo' in part) return notation.echo(part.echo);
  if ('group' in part) return notation.group(part.group);
  const { tag, attributes, children, bound } = part;
  const written = Object.entries(attributes).map(([name, value]) => `${name}=${quote(value)}`);
  const start = [tag, ...written, ...(bound ? [notation.binding(bound)] : [])].join(' ');
  if (tag === 'input') return `<${start}${notation.voidEnd}`;
  return `<${start}>${children.map((child) => markupOf(child, notation)).join('')}</${tag}>`;
}

const elementName = (group: string) => `form-${group.toLowerCase()}`;

const LIT: Notation = {
  echo: (name) => `\${values.${name}}`,
  group: (name) => `<${elementName(name)} .values=\${values} .edit=\${edit}></${elementName(name)}>`,
  binding: ({ name, property }) =>
    `.${property}=\${values.${name}} @${EVENTS[property].toLowerCase()}=\${this.${property}Edited}`,
  voidEnd: '>',
};

/** With no shadow roots, so that the form owns its controls and the page's stylesheet applies. */
export function litSource(page: FormPage): string {
  const groups = page.groups.map(
    ({ group, body }) => `customElements.define('${elementName(group)}', class extends Group {
      render() { const { values, edit } = this; return html\`${markupOf(body, LIT)}\`; }
    });`,
  );
  const sections = SECTIONS.map((name) => `${name}: (values, edit) => html\`${LIT.group(name)}\``);
  return `import { html, LitElement } from 'lit';
    ${dataOf(page)}
    class Light extends LitElement { createRenderRoot() { return this; } }
    class Group extends Light {
      static properties = { values: { attribute: false }, edit: { attribute: false } };
      valueEdited({ target }) { this.edit(target.name, target.value); }
      checkedEdited({ target }) { this.edit(target.name, target.checked); }
    }
    ${groups.join('\n')}
    const VIEWS = { ${sections} };
    class App extends Light {
      static properties = { values: { state: true }, section: { state: true } };
      constructor() { super(); this.values = VALUES; this.section = SECTIONS[0]; }
      edit = (name, value) => { this.values = { ...this.values, [name]: value }; };
      render() {
        const buttons = SECTIONS.map((id) => html\`<button id=\${id} class=\${id === this.section ? 'current' : 'other'}
          @click=\${() => { this.section = id; }}>\${id}</button>\`);
        return html\`<nav>\${buttons}</nav><form>\${VIEWS[this.section](this.values, this.edit)}</form>\`;
      }
    }
    customElements.define('form-app', App);
    export function start(container) { container.append(new App()); }`;
}

const JSX: Notation = {
  echo: (name) => `{props.values.${name}}`,
  group: (name) => `<${name} values={props.values} edit={props.edit} />`,
  binding: ({ name, property }) =>
    `${property}={props.values.${name}} on${EVENTS[property]}={(event) => props.edit('${name}', event.target.${property})}`,
  voidEnd: ' />',
};

/** Each has a `div` where the other libraries have the component's own element. */
function jsxGroupsOf(page: FormPage): string {
  const groups = page.groups.map(
    ({ group, body }) => `function ${group}(props) { return <div>${markupOf(body, JSX)}</div>; }`,
  );
  return `${dataOf(page)}\n${groups.join('\n')}\nconst VIEWS = { ${SECTIONS} };`;
}

export function preactSource(page: FormPage): string {
  return `/** @jsxImportSource preact */
    import { render } from 'preact';
    import { useState } from 'preact/hooks';
    ${jsxGroupsOf(page)}
    function App() {
      const [values, setValues] = useState(VALUES);
      const [section, show] = useState(SECTIONS[0]);
      const edit = (name, value) => setValues((old) => ({ ...old, [name]: value }));
      const Section = VIEWS[section];
      return <div>
        <nav>{SECTIONS.map((id) =>
          <button key={id} id={id} class={id === section ? 'current' : 'other'} onClick={() => show(id)}>{id}</button>)}</nav>
        <form><Section values={values} edit={edit} /></form>
      </div>;
    }
    export function start(container) { render(<App />, container); }`;
}

export function solidSource(page: FormPage): string {
  return `import { createSignal, For } from 'solid-js';
    import { createStore } from 'solid-js/store';
    import { Dynamic, render } from 'solid-js/web';
    ${jsxGroupsOf(page)}
    function App() {
      const [values, edit] = createStore(VALUES);
      const [section, show] = createSignal(SECTIONS[0]);
      return <div>
        <nav><For each={SECTIONS}>{(id) =>
          <button id={id} class={id === section() ? 'current' : 'other'} onClick={[show, id]}>{id}</button>}</For></nav>
        <form><Dynamic component={VIEWS[section()]} values={values} edit={edit} /></form>
      </div>;
    }
    export function start(container) { render(App, container); }`;
}
