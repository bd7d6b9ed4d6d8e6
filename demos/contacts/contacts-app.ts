import { Container, type DomEvent, type Layout, VirtualList } from 'viewright';
import { ContactRow } from './contact-row.js';
import { icon } from './icons.js';
import { type Contact, contacts, nameOf, search } from './sample-contacts.js';

type Marks = Record<number, boolean>;

/** Each change flips one mark, so flipping it again undoes it. */
interface Change {
  mark: 'starred' | 'deleted';
  id: number;
  message: string;
}

const ROW_HEIGHT = 64;
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

export class ContactsApp extends Container {
  static tagName = 'main';

  declare refs: { list: VirtualList<Contact> };

  /** The contacts themselves never change, so state holds only what the user has done to them. */
  state = {
    query: '',
    onlyStarred: false,
    starred: {} as Marks,
    deleted: {} as Marks,
    changes: [] as Change[],
  };

  get shown(): Contact[] {
    const { query, onlyStarred, starred, deleted } = this.state;
    return search(query).filter(({ id }) => !deleted[id] && (!onlyStarred || starred[id]));
  }

  render() {
    const { query, starred, changes } = this.state;
    const { shown } = this;
    const count = `${shown.length.toLocaleString('en')} ${shown.length === 1 ? 'contact' : 'contacts'}`;
    this.setHost({
      className: 'card',
      'onkeydown.ctrl.z.window': 'undoByKey',
      'onkeydown.meta.z.window': 'undoByKey',
    });
    this.setLayout([
      this.toolbar(),
      {
        view: VirtualList<Contact>,
        ref: 'list',
        className: 'list',
        'aria-label': 'Contacts',
        items: shown,
        rowHeight: ROW_HEIGHT,
        itemKey: (contact: Contact) => contact.id,
        row: (contact: Contact) => this.row(contact, !!starred[contact.id]),
      },
      shown.length === 0 && {
        tagName: 'p',
        className: 'nobody muted',
        content: query.trim() ? `Nobody matches “${query.trim()}”.` : 'Star someone to find them here.',
      },
      {
        className: 'status',
        childViews: [
          {
            role: 'status',
            childViews: [
              { tagName: 'b', content: count },
              { className: 'muted', content: changes.at(-1)?.message ?? 'Sample data. Nothing is saved.' },
            ],
          },
          { tagName: 'button', content: 'Undo', disabled: changes.length === 0, onclick: 'undo' },
        ],
      },
    ]);
  }

  toolbar(): Layout<this> {
    const { query, onlyStarred } = this.state;
    return {
      className: 'toolbar',
      role: 'search',
      childViews: [
        {
          tagName: 'input',
          type: 'search',
          placeholder: 'Search',
          'aria-label': 'Search contacts',
          value: query,
          oninput: 'find',
        },
        {
          tagName: 'select',
          'aria-label': 'Jump to a letter',
          onchange: 'jump',
          childViews: ['A–Z', ...LETTERS].map((letter, index) => ({
            tagName: 'option',
            value: index ? letter : '',
            content: letter,
          })),
        },
        {
          tagName: 'button',
          className: 'star',
          'aria-label': 'Only starred',
          'aria-pressed': onlyStarred,
          onclick: 'toggleFilter',
          childViews: icon('star'),
        },
      ],
    };
  }

  row(contact: Contact, isStarred: boolean): Layout<this> {
    return { view: ContactRow, contact, isStarred, onstarred: 'star', ondeleted: 'remove' };
  }

  find({ target }: DomEvent) {
    this.update((state) => {
      state.query = (target as HTMLInputElement).value;
    });
    this.refs.list.scrollToIndex(0);
  }

  toggleFilter() {
    this.update((state) => {
      state.onlyStarred = !state.onlyStarred;
    });
    this.refs.list.scrollToIndex(0);
  }

  jump({ target }: DomEvent) {
    const letter = (target as HTMLSelectElement).value;
    this.refs.list.scrollToIndex(this.shown.findLastIndex(({ family }) => family < letter) + 1);
  }

  star(contact: Contact) {
    const verb = this.state.starred[contact.id] ? 'Unstarred' : 'Starred';
    this.apply({ mark: 'starred', id: contact.id, message: `${verb} ${nameOf(contact)}` });
  }

  remove(contact: Contact) {
    this.apply({ mark: 'deleted', id: contact.id, message: `Deleted ${nameOf(contact)}` });
  }

  apply(change: Change) {
    this.update((state) => {
      state[change.mark][change.id] = !state[change.mark][change.id];
      state.changes.push(change);
    });
  }

  undo() {
    const change = this.state.changes.at(-1);
    if (!change) return;
    this.update((state) => {
      state[change.mark][change.id] = !state[change.mark][change.id];
      state.changes.pop();
    });
    const index = this.shown.indexOf(contacts[change.id]);
    if (index >= 0) this.refs.list.scrollToIndex(index, { align: 'nearest', focus: true });
  }

  /** In the search field, the keys undo typing. */
  undoByKey(event: KeyboardEvent) {
    if (event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    this.undo();
  }
}
