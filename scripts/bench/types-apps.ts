/** One generated app, written with layouts and in Preact TSX. Both have the same nodes, props and listeners. */

const SECTIONS = [0, 1, 2, 3, 4];

/** The view that a section lists. */
const childOf = (view: number, index: number): number => Math.max(view - 1 - index, 0);

function importsOf(view: number): string {
  const children = new Set(SECTIONS.map((index) => childOf(view, index)));
  children.delete(view);
  return [...children].map((child) => `import { View${child} } from './view${child}.js';`).join('\n');
}

/** Ten nodes: six listeners (in every other section one is inline), a list, a condition and two views. */
function layoutSection(view: number, index: number): string {
  const child = childOf(view, index);
  const onInput = index % 2 ? '(event) => this.note(event.data)' : "'edit'";
  return `{ tagName: 'section', className: { open, part${index}: true }, childViews: [
        { tagName: 'h2', content: this.props.title, id: 'title-${view}-${index}' },
        { tagName: 'label', className: 'field', childViews: [
          { tagName: 'span', content: 'Field ${view}.${index}' },
          { tagName: 'input', ref: 'field${index}', value: text, oninput: ${onInput}, 'onkeydown.enter': 'save${view}' },
        ] },
        open && { tagName: 'p', role: 'alert', style: { color: 'red' }, content: text, onclick: ['pick', ${index}] },
        { tagName: 'ul', childViews: items.map((item) => ({
          tagName: 'li', key: item.id, ondblclick: ['pick', item.id], childViews:
            { view: View${child}, title: item.label, item${child}: item, tone: 'warn', onpicked${child}: 'pick' },
        })) },
        { view: Button, value: 'Save ${view}.${index}', disabled: !open, action: 'save${view}' },
      ] }`;
}

function layoutView(view: number): string {
  return `import { Button, Container, type View } from 'viewright';
${importsOf(view)}

interface Item { id: number; label: string }

export class View${view} extends Container<{
  props: { title: string; item${view}: Item; tone?: 'calm' | 'warn' };
  events: { picked${view}: [id: number]; saved: [text: string] };
}> {
  declare refs: { ${SECTIONS.map((index) => `field${index}: View`).join('; ')} };
  state = { items: [] as Item[], text: '', open: false };

  render() {
    const { items, text, open } = this.state;
    this.setLayout([
      ${SECTIONS.map((index) => layoutSection(view, index)).join(',\n      ')},
    ]);
  }

  edit(event: InputEvent) { this.note(event.data); }
  note(text: string | null) { this.update((state) => { state.text = text ?? ''; }); }
  pick(id: number) { this.invoke('picked${view}', id); }
  save${view}() { this.invoke('saved', this.state.text); }
}
`;
}

/** JSX has no bound arguments and no modifiers, so those listeners are arrow functions. */
function preactSection(view: number, index: number): string {
  const child = childOf(view, index);
  const onInput = index % 2 ? '(event) => this.note(event.data)' : 'this.edit';
  return `<section class={open ? 'open part${index}' : 'part${index}'}>
        <h2 id="title-${view}-${index}">{this.props.title}</h2>
        <label class="field">
          <span>Field ${view}.${index}</span>
          <input ref={this.field${index}} value={text} onInput={${onInput}} onKeyDown={(event) => event.key === 'Enter' && this.save${view}()} />
        </label>
        {open && <p role="alert" style={{ color: 'red' }} onClick={() => this.pick(${index})}>{text}</p>}
        <ul>{items.map((item) => (
          <li key={item.id} onDblClick={() => this.pick(item.id)}>
            <View${child} title={item.label} item${child}={item} tone="warn" onPicked${child}={this.pick} />
          </li>
        ))}</ul>
        <Button value="Save ${view}.${index}" disabled={!open} action={this.save${view}} />
      </section>`;
}

function preactView(view: number): string {
  return `import { Component, createRef } from 'preact';
import { Button } from './button.js';
${importsOf(view)}

interface Item { id: number; label: string }

export class View${view} extends Component<
  { title: string; item${view}: Item; tone?: 'calm' | 'warn'; onPicked${view}?: (id: number) => void; onSaved?: (text: string) => void },
  { items: Item[]; text: string; open: boolean }
> {
  ${SECTIONS.map((index) => `field${index} = createRef<HTMLInputElement>();`).join('\n  ')}
  state = { items: [] as Item[], text: '', open: false };

  render() {
    const { items, text, open } = this.state;
    return <>
      ${SECTIONS.map((index) => preactSection(view, index)).join('\n      ')}
    </>;
  }

  edit = (event: InputEvent) => { this.note(event.data); };
  note(text: string | null) { this.setState({ text: text ?? '' }); }
  pick = (id: number) => { this.props.onPicked${view}?.(id); };
  save${view} = () => { this.props.onSaved?.(this.state.text); };
}
`;
}

const PREACT_BUTTON = `export function Button(props: { value?: string | number; disabled?: boolean; action?: (event: MouseEvent) => void }) {
  return <button type="button" disabled={props.disabled} onClick={props.action}>{props.value}</button>;
}
`;

export interface App {
  /** The source of each file, by name. */
  files: Record<string, string>;
  compilerOptions: object;
}

const modules = (count: number, extension: string, write: (view: number) => string): App['files'] =>
  Object.fromEntries(Array.from({ length: count }, (_, view) => [`view${view}.${extension}`, write(view)]));

export const layoutApp = (views: number): App => ({
  files: modules(views, 'ts', layoutView),
  compilerOptions: {},
});

export const preactApp = (views: number): App => ({
  files: { ...modules(views, 'tsx', preactView), 'button.tsx': PREACT_BUTTON },
  compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'preact' },
});
