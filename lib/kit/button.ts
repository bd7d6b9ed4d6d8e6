import { Container, type DomEvent, type Listener } from '../core.js';

export interface ButtonProps {
  /** The label. */
  value?: string | number;
  /** Called with the button and the event. */
  action?: Listener<[button: Button, event: DomEvent<MouseEvent>]>;
  disabled?: boolean;
  type?: 'button' | 'submit' | 'reset';
}

/** A `button` element. Its children follow its label. */
export class Button extends Container<{
  props: ButtonProps;
  events: { action: [button: Button, event: DomEvent<MouseEvent>] };
}> {
  static tagName = 'button';
  static events = ['action'];

  #action: { remove(): void } | undefined;

  render(): void {
    const { value, action, disabled, type = 'button' } = this.props;
    const listening = action ? this.listen('action', action) : undefined;
    this.#action?.remove();
    this.#action = listening;
    this.setHost({ type, disabled, onclick: this.#press });
    this.setLayout([value, this.slot()]);
  }

  #press(event: DomEvent<MouseEvent>): void {
    this.invoke('action', this, event);
  }
}
