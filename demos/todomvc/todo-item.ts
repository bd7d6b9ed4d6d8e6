import { Button, Container, type Layout, type View } from 'viewright';
import type { Todo } from './todos.js';

/** One row. It owns the text being edited, and leaves every change of the todo to its owner. */
export class TodoItem extends Container<{
  props: { todo: Todo };
  events: { toggled: [id: number]; renamed: [id: number, title: string]; removed: [id: number] };
}> {
  static tagName = 'li';
  static events = ['toggled', 'renamed', 'removed'];

  declare refs: { checkbox: View; editor: View; editButton: View };
  state = { editing: false, text: '' };

  render() {
    const { title, done } = this.props.todo;
    this.setHost({ className: { todo: true, done } });
    this.setLayout([
      !this.state.editing && {
        tagName: 'input',
        type: 'checkbox',
        ref: 'checkbox',
        'aria-label': title,
        checked: done,
        onchange: 'toggle',
      },
      this.state.editing ? this.editorLayout() : this.titleLayout(),
    ]);
  }

  private titleLayout(): Layout {
    const { title } = this.props.todo;
    return [
      { tagName: 'span', className: 'title', content: title, ondblclick: 'edit' },
      {
        view: Button,
        ref: 'editButton',
        className: 'quiet',
        value: 'Edit',
        'aria-label': `Edit ${title}`,
        action: 'edit',
      },
      {
        view: Button,
        className: 'quiet delete',
        value: '×',
        'aria-label': `Delete ${title}`,
        action: 'remove',
      },
    ];
  }

  private editorLayout(): Layout {
    return {
      tagName: 'form',
      'onsubmit.prevent': 'submit',
      childViews: {
        tagName: 'input',
        ref: 'editor',
        'aria-label': 'Todo title',
        value: this.state.text,
        oninput: 'type',
        onblur: 'save',
        'onkeydown.esc': 'cancel',
      },
    };
  }

  focus() {
    this.refs.checkbox.getNode().focus();
  }

  toggle() {
    this.invoke('toggled', this.props.todo.id);
  }

  remove() {
    this.invoke('removed', this.props.todo.id);
  }

  edit() {
    this.update(() => ({ editing: true, text: this.props.todo.title }));
    // Render now: a phone opens its keyboard only for focus given during the tap.
    this.refresh();
    this.refs.editor.getNode().focus();
  }

  type(event: Event) {
    this.update((state) => {
      state.text = (event.target as HTMLInputElement).value;
    });
  }

  save() {
    this.stopEditing();
    const title = this.state.text.trim();
    if (title) this.invoke('renamed', this.props.todo.id, title);
    else this.remove();
  }

  submit() {
    this.save();
    this.focusEditButton();
  }

  cancel() {
    this.stopEditing();
    this.focusEditButton();
  }

  private stopEditing() {
    this.update((state) => {
      state.editing = false;
    });
  }

  private focusEditButton() {
    this.refresh();
    this.refs.editButton.getNode().focus();
  }
}
