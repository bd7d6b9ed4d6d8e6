import { Container, currentRoute, type ElementRef, layoutFor, Transition } from 'viewright';
import { BASE } from '../api.js';
import { filtered, filterIn } from '../filter.js';
import type { Issue } from '../issue.js';
import { badgesOf, StatusButton } from './issue-summary.js';

export class IssueRows extends Container<{ props: { loaded: Issue[] } }> {
  declare refs: { count: ElementRef<HTMLElement> };

  state = { issues: this.props.loaded };

  render() {
    const shown = filtered(this.state.issues, filterIn(currentRoute(this).query));
    const count = `${shown.length || 'No'} ${shown.length === 1 ? 'issue' : 'issues'}`;
    this.setLayout([
      { tagName: 'p', ref: 'count', role: 'status', tabindex: -1, className: 'muted count', content: count },
      {
        view: Transition,
        tagName: 'ul',
        className: 'issues',
        enter: { opacity: [0, 1], scale: [0.97, 1] },
        childViews: shown.map((issue) => this.row(issue)),
      },
    ]);
  }

  row(issue: Issue) {
    return layoutFor(this, {
      tagName: 'li',
      key: issue.id,
      className: 'card',
      childViews: [
        { tagName: 'a', className: 'issue-link', href: `${BASE}/issues/${issue.id}`, content: issue.title },
        badgesOf(issue),
        { view: StatusButton, issue, receive: this.replace },
      ],
    });
  }

  replace = async (changed: Issue) => {
    const focused = document.activeElement;
    this.update(({ issues }) => ({
      issues: issues.map((issue) => (issue.id === changed.id ? changed : issue)),
    }));
    await this.updated;
    // A row that leaves must not take the focus with it.
    if (!focused?.isConnected || focused.closest('[inert]'))
      this.refs.count.getNode().focus({ preventScroll: true });
  };
}
