import { Container, Head, Router } from 'viewright';
import { Menu } from './menu.js';
import { TaskForm } from './task-form.js';
import { type Task, TaskRow } from './task-row.js';
import { Tips } from './tips.js';

const heading = (title: string) => [
  { view: Head, title },
  { tagName: 'h1', content: title },
];

export class App extends Container {
  state: { tasks: Task[] } = {
    tasks: [
      { id: 1, title: 'Create an app', isDone: true },
      { id: 2, title: 'Edit src/app.ts', isDone: false },
      { id: 3, title: 'Run npm test', isDone: false },
    ],
  };

  render() {
    const { tasks } = this.state;
    const done = tasks.filter((task) => task.isDone).length;

    this.setLayout([
      { tagName: 'header', childViews: { view: Menu } },
      {
        view: Router,
        tagName: 'main',
        routes: {
          '/': [
            heading('Tasks'),
            { tagName: 'p', role: 'status', content: `${done} of ${tasks.length} done` },
            {
              tagName: 'ul',
              className: 'card',
              // App wrote these rows, so it owns them, and 'toggle' names its method.
              childViews: tasks.map((task) => ({ view: TaskRow, key: task.id, task, ontoggled: 'toggle' })),
            },
            { view: TaskForm, onadded: 'addTask' },
          ],
          '/tips': [heading('Tips'), { view: Tips }],
        },
        notFound: [heading('Page not found'), { tagName: 'a', href: '/', content: 'Back to the tasks' }],
      },
    ]);
  }

  toggle(id: number) {
    this.update(({ tasks }) => {
      const task = tasks.find((candidate) => candidate.id === id);
      if (task) task.isDone = !task.isDone;
    });
  }

  addTask(title: string) {
    this.update(({ tasks }) => {
      tasks.push({ id: (tasks.at(-1)?.id ?? 0) + 1, title, isDone: false });
    });
  }
}
