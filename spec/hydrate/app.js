/** The page of the browser specs: the server renders this module, and the browser gets a bundle of it. */
import { html } from 'lit-html';
import { Await, Container } from 'viewright';

export const HOSTILE = `</StYlE></ScRiPt></tExTaReA>--><img src=x>'"&amp;`;
export const log = [];

class Tally extends Container {
  state = { count: 0 };

  render() {
    const { count } = this.state;
    this.setLayout([
      { tagName: 'p', content: `Count ${count}` },
      { tagName: 'h2', childViews: ['Clicked ', count, { tagName: 'b', content: '!' }] },
      { tagName: 'button', content: 'More', onclick: 'bump', style: { width: `${100 + count}px` } },
      html`<em @click=${this.bump}>lit ${count}</em>${count ? html`<u>new</u>` : ''}`,
    ]);
  }

  bump() {
    this.update((state) => void state.count++);
  }
}

export class App extends Container {
  state = { name: '', notes: '\nnotes', agreed: false, size: 's', side: 'left' };

  render() {
    const { name, notes, agreed, size, side } = this.state;
    const radio = (id) => ({
      tagName: 'input',
      type: 'radio',
      name: 'side',
      id,
      value: id,
      checked: side === id,
      onchange: ['edit', 'side'],
    });
    this.setLayout([
      { tagName: 'input', id: 'name', value: name, oninput: ['edit', 'name'] },
      { tagName: 'textarea', value: notes, oninput: ['edit', 'notes'] },
      { tagName: 'input', id: 'agreed', type: 'checkbox', checked: agreed, onchange: ['edit', 'agreed'] },
      {
        tagName: 'select',
        value: size,
        onchange: ['edit', 'size'],
        childViews: ['m', 's', 'l'].map((content) => ({ tagName: 'option', content })),
      },
      ['left', 'right'].map(radio),
      { tagName: 'input', type: 'range', oninput: ['edit', 'range'] },
      { tagName: 'pre', content: '\n\ncode' },
      { tagName: 'noscript', childViews: { tagName: 'i', content: 'No scripts' } },
      this.props.css && { tagName: 'style', content: this.props.css },
      { view: Tally, id: 'first' },
      { view: Tally, id: 'second', style: { height: '300px' } },
      {
        view: Await,
        id: 'data',
        load: () => this.load(),
        resolved: ({ text }) => [text, { view: Await, load: () => '.' }],
      },
    ]);
  }

  async load() {
    log.push('load');
    return { text: HOSTILE };
  }

  edit(field, { target }) {
    log.push(field);
    this.update((state) => {
      state[field] = target.type === 'checkbox' ? target.checked : target.value;
    });
  }
}
