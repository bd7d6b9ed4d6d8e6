import { Container, type GestureEvent, type Layout } from 'viewright';
import type { Card } from './board.js';
import { icon } from './icons.js';

function face({ label, notes }: Card, title: Layout): Layout {
  return [
    label && { tagName: 'span', className: 'label', 'data-label': label, content: label },
    { tagName: 'h3', childViews: title },
    notes && { tagName: 'p', className: 'notes muted', content: notes },
  ];
}

/** A picture of a card, for showing it in flight. */
export const likeness = (card: Card): Layout => [
  face(card, card.title),
  { tagName: 'span', className: 'grip', childViews: icon('grip') },
];

export class CardTile extends Container<{
  props: { card: Card; isLifted: boolean };
  events: { grabbed: [event: GestureEvent]; toggled: []; nudged: [columns: number, rows: number]; left: [] };
}> {
  static tagName = 'li';
  static events = ['grabbed', 'toggled', 'nudged', 'left'];

  render() {
    const { card, isLifted } = this.props;
    this.setHost({
      className: ['tile', { lifted: isLifted }],
      // A finger on the card scrolls the page. It drags from the grip, or after a long press.
      style: { touchAction: 'manipulation' },
      onpanstart: 'startPan',
      onlongpress: 'grab',
    });
    this.setLayout([
      face(card, { tagName: 'a', href: `#/cards/${card.id}`, content: card.title }),
      {
        tagName: 'button',
        ref: 'grip',
        className: 'grip',
        'aria-label': `Move ${card.title}`,
        'aria-describedby': 'move-help',
        'aria-pressed': isLifted,
        ontap: 'toggle',
        'onkeydown.left': ['nudge', -1, 0],
        'onkeydown.right': ['nudge', 1, 0],
        'onkeydown.up': ['nudge', 0, -1],
        'onkeydown.down': ['nudge', 0, 1],
        onblur: 'leave',
        childViews: icon('grip'),
      },
    ]);
  }

  focus() {
    this.findRef('grip')?.getNode().focus();
  }

  startPan(event: GestureEvent) {
    const pressed = document.elementFromPoint(event.x - event.deltaX, event.y - event.deltaY);
    if (event.pointerType === 'mouse' || pressed?.closest('.grip')) this.grab(event);
  }

  grab(event: GestureEvent) {
    this.invoke('grabbed', event);
  }

  /** A finger has no arrow keys to go on with. */
  toggle({ pointerType }: GestureEvent) {
    if (pointerType !== 'touch') this.invoke('toggled');
  }

  nudge(columns: number, rows: number, event: KeyboardEvent) {
    if (!this.props.isLifted) return;
    event.preventDefault();
    this.invoke('nudged', columns, rows);
  }

  leave() {
    this.invoke('left');
  }
}
