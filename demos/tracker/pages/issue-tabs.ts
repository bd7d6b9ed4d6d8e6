import { Container, currentRoute, Router } from 'viewright';
import { BASE } from '../api.js';
import type { Draft, Issue } from '../issue.js';
import { services } from '../services.js';
import { IssueForm } from '../widgets/issue-form.js';
import { badgesOf, StatusButton } from '../widgets/issue-summary.js';
import { navLink } from '../widgets/nav-bar.js';
import { heading, titled } from '../widgets/page.js';
import { IssueDetails } from './issue-details.js';

/** The heading and the tabs stay, while a nested router changes what is under them. */
export class IssueTabs extends Container<{ props: { loaded: Issue } }> {
  declare refs: { tabs: Router };

  state = { issue: this.props.loaded };

  render() {
    const { issue } = this.state;
    const { api } = services.get(this);
    const href = `${BASE}/issues/${issue.id}`;
    const shownTab = currentRoute(this).params['*'] ?? '';
    const tab = (label: string, path: string) =>
      navLink(label, path ? `${href}/${path}` : href, path === shownTab);
    this.setHost({ className: 'stack' });
    this.setLayout([
      {
        className: 'title-bar',
        childViews: [heading(issue.title), { view: StatusButton, issue, receive: this.replace }],
      },
      badgesOf(issue),
      {
        tagName: 'nav',
        className: 'tabs',
        'aria-label': 'Issue',
        childViews: [tab('Details', ''), tab('Activity', 'activity'), tab('Edit', 'edit')],
      },
      {
        view: Router,
        ref: 'tabs',
        nested: true,
        routes: {
          '/': { view: IssueDetails, issue, ondeleted: 'showList' },
          '/activity': [
            titled(`Activity of issue ${issue.id}`),
            {
              tagName: 'ol',
              className: 'card sheet activity',
              childViews: issue.activity.map((content) => ({ tagName: 'li', content })),
            },
          ],
          '/edit': [
            titled(`Edit issue ${issue.id}`),
            {
              view: IssueForm,
              initial: issue,
              save: (draft: Draft) => api.change(issue.id, draft),
              cancelHref: href,
              onsaved: 'finishEditing',
            },
          ],
        },
        notFound: [
          titled('No such tab'),
          { tagName: 'p', className: 'card sheet', content: 'An issue has no such tab.' },
        ],
      },
    ]);
  }

  replace = (issue: Issue) => {
    this.update(() => ({ issue }));
  };

  finishEditing(issue: Issue) {
    this.replace(issue);
    this.refs.tabs.go('/');
  }

  showList() {
    this.refs.tabs.go('~/issues', { replace: true });
  }
}
