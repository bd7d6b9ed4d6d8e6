import { Container } from 'viewright';

export interface Task {
  id: number;
  title: string;
  isDone: boolean;
}

/** Shows a task, and leaves it to its owner to change it. */
export class TaskRow extends Container<{ props: { task: Task }; events: { toggled: [id: number] } }> {
  static tagName = 'li';
  static events = ['toggled'];

  render() {
    const { title, isDone } = this.props.task;
    this.setLayout({
      tagName: 'label',
      className: 'task',
      childViews: [
        { tagName: 'input', type: 'checkbox', checked: isDone, onchange: 'toggle' },
        { tagName: 'span', content: title },
      ],
    });
  }

  toggle() {
    this.invoke('toggled', this.props.task.id);
  }
}
