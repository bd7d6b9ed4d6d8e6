import { bind, Container, defineElement, idFor, Portal, Store, Transition } from 'viewright';

interface Tree {
  name: string;
  children: Tree[];
}

const settings = new Store({ theme: 'dark' as 'dark' | 'light', volume: 3 });

export class Order extends Container {
  state = {
    name: '',
    note: undefined as string | undefined,
    count: 1,
    limit: null as number | null,
    isGift: false,
    size: 'S' as 'S' | 'M',
    extras: [] as ('ribbon' | 'card')[],
    shops: [] as number[],
    due: new Date(),
    address: { city: '' } as { city: string } | undefined,
    lines: [{ text: '', isDone: false }],
    tree: { name: '', children: [] } as Tree,
    answers: {} as Record<string, string>,
  };

  render() {
    this.setLayout([
      { tagName: 'label', for: idFor(this, 'name'), content: 'Name' },
      { tagName: 'input', id: idFor(this, 'name'), ...bind(this, 'name'), oninput: 'check' },
      { tagName: 'textarea', ...bind(this, 'note') },
      { tagName: 'input', ...bind(this, 'address.city', { type: 'search', parse: (text) => text.trim() }) },
      { tagName: 'input', ...bind(this, 'count', { type: 'number', parse: (n) => (n > 0 ? n : undefined) }) },
      { tagName: 'input', ...bind(this, 'limit', { type: 'range' }) },
      { tagName: 'input', ...bind(this, 'isGift', { type: 'checkbox' }) },
      { tagName: 'input', ...bind(this, 'extras', { type: 'checkbox', value: 'card' }) },
      { tagName: 'input', ...bind(this, 'size', { type: 'radio', value: 'M' }) },
      { tagName: 'select', ...bind(this, 'size', { type: 'select' }) },
      { tagName: 'select', ...bind(this, 'count', { type: 'select' }) },
      { tagName: 'select', ...bind(this, 'extras', { type: 'multiple' }) },
      { tagName: 'select', ...bind(this, 'shops', { type: 'multiple', parse: (ids) => ids.map(Number) }) },
      {
        tagName: 'input',
        ...bind(this, 'due', { parse: (text) => new Date(text), format: (due) => due.toJSON() }),
      },
      { tagName: 'input', ...bind(this, 'tree.children.0.children.1.name') },
      { tagName: 'input', ...bind(this, 'answers.first') },
      { tagName: 'input', ...bind(this, 'volume', { store: settings, type: 'range' }) },
      this.state.lines.map((_, index) => ({
        tagName: 'input',
        ...bind(this, `lines.${index}.isDone`, { type: 'checkbox' }),
      })),
      { view: Portal, to: '#dialogs', childViews: { tagName: 'button', onclick: 'check' } },
      { view: Transition, name: 'fade', onleft: 'check', enter: { opacity: [0, 1] }, timing: 100 },
    ]);
  }

  check() {}

  mistakes() {
    bind(this, 'nmae'); // error: "name"
    bind(this, 'address.ctiy'); // error: "address.city"
    bind(this, 'name.length', { type: 'number' }); // error: not assignable
    bind(this, 'count'); // error: a text field needs a string
    bind(this, 'size'); // error: a text field needs a string
    bind(this, 'name', { type: 'number' }); // error: this control needs a number
    bind(this, 'name', { type: 'checkbox' }); // error: a checkbox needs a boolean
    bind(this, 'size', { type: 'radio' }); // error: a radio button needs a 'value'
    bind(this, 'size', { type: 'radio', value: 'XL' }); // error: "XL"
    bind(this, 'extras', { type: 'checkbox', value: 'bow' }); // error: "bow"
    bind(this, 'shops', { type: 'multiple' }); // error: an array of strings
    bind(this, 'limit', { type: 'select' }); // error: a select needs
    bind(this, 'count', { parse: (text) => text }); // error: 'string' is not assignable
    bind(this, 'name', { type: 'file' }); // error: not assignable
    bind(this, 'volum', { store: settings, type: 'range' }); // error: "volume"
    this.setLayout({ tagName: 'input', ...bind(this, 'name'), oninput: 'chek' }); // error: chek
    this.setLayout({ view: Portal, to: 7 }); // error: 'to'
    this.setLayout({ view: Transition, onlfet: 'check' }); // error: lfet
  }
}

class Stars extends Container<{ props: { label: string; count: number; size?: number; tags?: string[] } }> {
  static defaults = { size: 1 };
}

const StarRating = defineElement('star-rating', Stars, { attributes: { count: Number, tags: JSON.parse } });
new StarRating().count = 2;
defineElement('star-list', Stars, { attributes: ['label', 'size'], properties: ['tags'] });

new StarRating().count = '2'; // error: not assignable
defineElement('stars', Stars); // error: not assignable
defineElement('star-a', Stars, { attributes: ['count'] }); // error: "count"
defineElement('star-b', Stars, { attributes: { count: String } }); // error: not assignable
defineElement('star-c', Stars, { attributes: { cuont: Number } }); // error: cuont
defineElement('star-d', Stars, { properties: ['tgas'] }); // error: tgas
