import { Container, Portal, Transition, View } from 'viewright';

const SHOWN_MS = 5000;
const MOST_SHOWN = 3;

interface Message {
  id: number;
  text: string;
  isFailure: boolean;
}

class Toast extends View<{ props: { message: Message }; events: { dismissed: [] } }> {
  static events = ['dismissed'];

  #timer: number | undefined;

  render() {
    const { text, isFailure } = this.props.message;
    this.setHost({ className: { toast: true, failure: isFailure } });
    this.setLayout([
      { tagName: 'p', content: text },
      { tagName: 'button', 'aria-label': 'Dismiss', content: '×', onclick: () => this.invoke('dismissed') },
    ]);
  }

  /** A failure stays until it is dismissed, and no toast goes from under the pointer or the focus. */
  onSetup() {
    if (this.props.message.isFailure) return;
    this.#timer = window.setInterval(() => {
      if (!this.getNode().matches(':hover, :focus-within')) this.invoke('dismissed');
    }, SHOWN_MS);
  }

  onTeardown() {
    window.clearInterval(this.#timer);
  }
}

/** The live region is there from the start, so that a screen reader announces what is added to it. */
export class Toasts extends Container {
  state = { messages: [] as Message[], lastId: 0 };

  render() {
    this.setLayout({
      view: Portal,
      childViews: {
        view: Transition,
        name: 'toast',
        className: 'toasts',
        role: 'log',
        'aria-label': 'Notifications',
        childViews: this.state.messages.map((message) => ({
          view: Toast,
          key: message.id,
          message,
          ondismissed: ['dismiss', message.id],
        })),
      },
    });
  }

  show(text: string, isFailure = false) {
    this.update((state) => {
      state.messages.push({ id: ++state.lastId, text, isFailure });
      if (state.messages.length > MOST_SHOWN) state.messages.shift();
    });
  }

  dismiss(id: number) {
    this.update((state) => {
      state.messages = state.messages.filter((message) => message.id !== id);
    });
  }
}
