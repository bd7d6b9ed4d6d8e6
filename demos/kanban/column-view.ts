import { Button, Container, type ElementRef, flush, type Layout, type View } from 'viewright';
import { icon } from './icons.js';

/** A heading, the cards given as children, and a form for adding one. */
export class ColumnView extends Container<{
  props: { title: string; count: number };
  events: { added: [title: string] };
}> {
  static tagName = 'section';
  static events = ['added'];

  declare refs: { field: ElementRef<HTMLInputElement>; opener: View };
  state = { isAdding: false };

  render() {
    const { title, count } = this.props;
    this.setHost({ className: 'column', 'aria-label': title });
    this.setLayout([
      { tagName: 'h2', childViews: [title, ' ', { tagName: 'span', className: 'count', content: count }] },
      { tagName: 'ul', childViews: this.slot() },
      this.state.isAdding
        ? this.formLayout()
        : {
            view: Button,
            ref: 'opener',
            className: 'quiet',
            'aria-label': `Add a card to ${title}`,
            action: ['showForm', true],
            childViews: [icon('plus'), 'Add a card'],
          },
    ]);
  }

  private formLayout(): Layout {
    return {
      tagName: 'form',
      'onsubmit.prevent': 'submit',
      'onkeydown.esc': ['showForm', false],
      childViews: [
        {
          tagName: 'input',
          ref: 'field',
          'aria-label': 'Card title',
          placeholder: 'Card title',
          autocomplete: 'off',
        },
        { view: Button, type: 'submit', className: 'primary', value: 'Add' },
        { view: Button, className: 'quiet', value: 'Close', action: ['showForm', false] },
      ],
    };
  }

  /** Renders at once, because a phone shows its keyboard only for a focus within the tap. */
  showForm(isAdding: boolean) {
    this.update(() => ({ isAdding }));
    flush();
    this.refs[isAdding ? 'field' : 'opener'].getNode().focus();
  }

  submit() {
    const field = this.refs.field.getNode();
    const title = field.value.trim();
    field.value = '';
    if (title) this.invoke('added', title);
    flush();
    field.focus();
    field.form?.scrollIntoView({ block: 'nearest' });
  }
}
