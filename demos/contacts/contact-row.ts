import { Container, type GestureEvent, type Layout } from 'viewright';
import { icon } from './icons.js';
import { type Contact, nameOf } from './sample-contacts.js';

/** A row that is let go this many pixels to the side takes its action. So does a shorter flick. */
const FAR_ENOUGH = 96;
const FLICK = { distance: 40, velocity: 0.6 };

export class ContactRow extends Container<{
  props: { contact: Contact; isStarred: boolean };
  events: { starred: [contact: Contact]; deleted: [contact: Contact] };
}> {
  static events = ['starred', 'deleted'];

  state = { pull: 0 };

  render() {
    const { contact, isStarred } = this.props;
    const { pull } = this.state;
    this.setHost({
      className: ['contact', { pulled: pull !== 0, armed: Math.abs(pull) >= FAR_ENOUGH }],
      // With `.x`, a vertical drag is left to the browser, and scrolls the list.
      'onpan.x': 'follow',
      onpanend: 'letGo',
      'onkeydown.delete': 'remove',
    });
    this.setLayout([
      pull !== 0 && this.hint(),
      {
        className: 'face',
        style: { translate: `${pull}px` },
        childViews: [
          {
            className: 'avatar',
            'aria-hidden': true,
            style: { '--hue': (contact.id * 47) % 360 },
            content: contact.given[0] + contact.family[0],
          },
          {
            className: 'who',
            childViews: [
              { childViews: [`${contact.given} `, { tagName: 'b', content: contact.family }] },
              { className: 'muted', content: contact.email },
            ],
          },
          {
            tagName: 'button',
            className: 'star',
            'aria-label': `Star ${nameOf(contact)}`,
            'aria-pressed': isStarred,
            onclick: 'star',
            childViews: icon('star'),
          },
          {
            tagName: 'button',
            'aria-label': `Delete ${nameOf(contact)}`,
            onclick: 'remove',
            childViews: icon('bin'),
          },
        ],
      },
    ]);
  }

  /** What letting go will do, shown behind the row. */
  hint(): Layout {
    const [name, label] =
      this.state.pull > 0
        ? (['star', this.props.isStarred ? 'Unstar' : 'Star'] as const)
        : (['bin', 'Delete'] as const);
    return { className: ['hint', name], 'aria-hidden': true, childViews: [icon(name), label] };
  }

  follow({ deltaX }: GestureEvent) {
    this.update(() => ({ pull: deltaX }));
  }

  letGo({ phase, deltaX, velocityX }: GestureEvent) {
    this.update(() => ({ pull: 0 }));
    const isFlick = velocityX * Math.sign(deltaX) >= FLICK.velocity;
    if (phase === 'cancel' || Math.abs(deltaX) < (isFlick ? FLICK.distance : FAR_ENOUGH)) return;
    if (deltaX > 0) this.star();
    else this.remove();
  }

  star() {
    this.invoke('starred', this.props.contact);
  }

  remove() {
    this.invoke('deleted', this.props.contact);
  }
}
