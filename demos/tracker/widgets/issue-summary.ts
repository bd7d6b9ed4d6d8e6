import { type Layout, View } from 'viewright';
import type { Issue } from '../issue.js';
import { services } from '../services.js';

const badge = (content: string): Layout => ({
  tagName: 'span',
  className: 'badge',
  'data-kind': content,
  content,
});

export const badgesOf = ({ id, isOpen, priority, labels }: Issue): Layout => ({
  className: 'badges',
  childViews: [
    { tagName: 'span', className: 'muted', content: `#${id}` },
    badge(isOpen ? 'Open' : 'Closed'),
    priority === 'Urgent' && badge(priority),
    labels.map(badge),
  ],
});

/**
 * Closes an open issue, and reopens a closed one. The answer goes to a function and not out as an event, since it may
 * come after this button has been destroyed, with its listeners.
 */
export class StatusButton extends View<{ props: { issue: Issue; receive: (changed: Issue) => void } }> {
  static tagName = 'button';

  state = { isBusy: false };

  render() {
    const { id, isOpen } = this.props.issue;
    const verb = isOpen ? 'Close' : 'Reopen';
    // Unlike `disabled`, `aria-disabled` leaves the focus where it is.
    this.setHost({
      'aria-label': `${verb} issue ${id}`,
      'aria-disabled': this.state.isBusy,
      onclick: 'toggle',
    });
    this.setLayout(verb);
  }

  async toggle() {
    if (this.state.isBusy) return;
    const { id, isOpen } = this.props.issue;
    const { api, announce, complain } = services.get(this);
    this.update(() => ({ isBusy: true }));
    try {
      this.props.receive(await api.change(id, { isOpen: !isOpen }));
      announce(`${isOpen ? 'Closed' : 'Reopened'} issue ${id}.`);
    } catch (error) {
      complain(`Issue ${id} was not ${isOpen ? 'closed' : 'reopened'}.`, error);
    }
    this.update(() => ({ isBusy: false }));
  }
}
