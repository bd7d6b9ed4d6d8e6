import { Button, Container } from 'viewright';
import type { StorageProblem } from './storage.js';

const messages: Record<StorageProblem, string> = {
  unreadable:
    'Your saved todos could not be read: they are damaged or come from another version. They are untouched, and changes made here are not being saved.',
  unavailable: 'Browser storage is full or blocked, so changes will be lost when you leave this page.',
};

export class StorageNotice extends Container<{
  props: { problem: StorageProblem };
  events: { discarded: [] };
}> {
  static events = ['discarded'];

  render() {
    const { problem } = this.props;
    this.setHost({ className: 'notice', role: 'alert' });
    this.setLayout([
      { tagName: 'p', content: messages[problem] },
      problem === 'unreadable' && {
        view: Button,
        value: 'Discard them and save this list',
        action: 'discard',
      },
    ]);
  }

  discard() {
    this.invoke('discarded');
  }
}
