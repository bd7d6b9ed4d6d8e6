import { Button, Container, type Layout } from 'viewright';
import { type Card, find, labels, moveCard, removeCard } from './board.js';
import { icon } from './icons.js';
import { workspace } from './workspace.js';

/** The form's values. `column` is an index, as text. */
type Fields = Omit<Card, 'id'> & { column: string };

const backLink: Layout = {
  tagName: 'a',
  className: 'back',
  href: '#/',
  childViews: [icon('back'), 'Back to the board'],
};

export const missingCard: Layout = {
  className: 'sheet card',
  childViews: [
    backLink,
    { tagName: 'h2', content: 'No such card' },
    { tagName: 'p', className: 'muted', content: 'It may have been deleted, or be kept in another browser.' },
  ],
};

const labelled = (label: string, control: Layout): Layout => ({
  tagName: 'label',
  childViews: [label, control],
});
const option = (value: string | number, content: string): Layout => ({ tagName: 'option', value, content });

export class CardPage extends Container<{ props: { cardId: number }; events: { finished: [] } }> {
  static events = ['finished'];

  /** Only what the user has changed, so the other fields follow an undo or another tab. */
  state: Partial<Fields> = {};

  render() {
    const board = workspace.get(this).store.watch(this);
    const found = find(board, this.props.cardId);
    if (!found) {
      this.setLayout(missingCard);
      return;
    }
    const { title, notes, label, column } = { ...found.card, column: `${found.place.column}`, ...this.state };
    const columnOptions = board.columns.map(({ title }, at) => option(at, title));
    const labelOptions = [option('', 'None'), labels.map((name) => option(name, name))];
    this.setLayout({
      tagName: 'form',
      className: 'sheet card',
      'onsubmit.prevent': 'save',
      oninput: 'edit',
      childViews: [
        backLink,
        { tagName: 'h2', content: found.card.title },
        labelled('Title', {
          tagName: 'input',
          name: 'title',
          value: title,
          required: true,
          pattern: '.*\\S.*',
        }),
        labelled('Notes', { tagName: 'textarea', name: 'notes', value: notes, rows: 4 }),
        {
          className: 'pair',
          childViews: [
            labelled('Column', {
              tagName: 'select',
              name: 'column',
              value: column,
              childViews: columnOptions,
            }),
            labelled('Label', { tagName: 'select', name: 'label', value: label, childViews: labelOptions }),
          ],
        },
        {
          className: 'actions',
          childViews: [
            { view: Button, type: 'submit', className: 'primary', value: 'Save' },
            { view: Button, className: 'danger', value: 'Delete card', action: 'remove' },
          ],
        },
      ],
    });
  }

  edit(event: Event) {
    const { name, value } = event.target as HTMLInputElement;
    this.update((edits) => ({ ...edits, [name]: value }));
  }

  save() {
    const { column, ...edits } = this.state;
    workspace.get(this).store.update((board) => {
      const found = find(board, this.props.cardId);
      if (!found) return;
      const { card, place } = found;
      Object.assign(card, edits);
      card.title = card.title.trim();
      const to = Number(column ?? place.column);
      if (to !== place.column)
        moveCard(board, card.id, { column: to, index: board.columns[to].cards.length });
    });
    this.finish('Card saved.');
  }

  remove() {
    workspace.get(this).store.update((board) => removeCard(board, this.props.cardId));
    this.finish('Card deleted. Undo brings it back.');
  }

  private finish(message: string) {
    workspace.get(this).announce(message);
    this.invoke('finished');
  }
}
