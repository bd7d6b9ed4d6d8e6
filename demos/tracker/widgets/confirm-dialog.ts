import { idFor, View } from 'viewright';

/** The browser's modal dialog holds the focus, closes on Escape, and gives the focus back. */
export class ConfirmDialog extends View<{
  props: { question: string; detail: string; yes: string; no: string };
}> {
  static tagName = 'dialog';

  #answer: ((isConfirmed: boolean) => void) | undefined;

  render() {
    const { question, detail, yes, no } = this.props;
    this.setHost({
      className: 'card',
      'aria-labelledby': idFor(this, 'question'),
      'aria-describedby': idFor(this, 'detail'),
      onclose: () => this.#answer?.(this.#dialog.returnValue === 'yes'),
    });
    this.setLayout([
      { tagName: 'h2', id: idFor(this, 'question'), content: question },
      { tagName: 'p', id: idFor(this, 'detail'), className: 'muted', content: detail },
      {
        tagName: 'form',
        method: 'dialog',
        className: 'actions',
        childViews: [
          { tagName: 'button', content: no },
          { tagName: 'button', className: 'danger', value: 'yes', content: yes },
        ],
      },
    ]);
  }

  ask(): Promise<boolean> {
    this.#answer?.(false);
    this.#dialog.returnValue = '';
    this.#dialog.showModal();
    return new Promise((resolve) => {
      this.#answer = resolve;
    });
  }

  get #dialog() {
    return this.getNode() as HTMLDialogElement;
  }
}
