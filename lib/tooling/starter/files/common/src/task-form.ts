import { bind, Container, idFor } from 'viewright';

export class TaskForm extends Container<{ events: { added: [title: string] } }> {
  static events = ['added'];

  state = { title: '' };

  render() {
    const id = idFor(this, 'title');
    this.setLayout({
      tagName: 'form',
      'onsubmit.prevent': 'submit',
      childViews: [
        { tagName: 'label', for: id, content: 'New task' },
        { tagName: 'input', id, className: 'field', required: true, ...bind(this, 'title') },
        { tagName: 'button', content: 'Add' },
      ],
    });
  }

  submit() {
    const title = this.state.title.trim();
    if (title) this.invoke('added', title);
    this.update(() => ({ title: '' }));
  }
}
