import { Button, Container } from 'viewright';
import type { StorageProblem } from './storage.js';

const messages = (items: string): Record<StorageProblem, string> => ({
  unreadable: `Your saved ${items} could not be read: they are damaged or come from another version. They are untouched, and changes made here are not being saved.`,
  unavailable: 'Browser storage is full or blocked, so changes will be lost when you leave this page.',
});

export class StorageNotice extends Container<{
  /** `items` and `whole` name what is kept, as in "todos" and "list". */
  props: { problem: StorageProblem; items: string; whole: string };
  events: { discarded: [] };
}> {
  static events = ['discarded'];

  render() {
    const { problem, items, whole } = this.props;
    this.setHost({ className: 'notice', role: 'alert' });
    this.setLayout([
      { tagName: 'p', content: messages(items)[problem] },
      problem === 'unreadable' && {
        view: Button,
        value: `Discard them and save this ${whole}`,
        action: 'discard',
      },
    ]);
  }

  discard() {
    this.invoke('discarded');
  }
}
