import { Container, currentRoute } from 'viewright';
import { BASE } from '../api.js';
import { blankDraft, type Issue } from '../issue.js';
import { services } from '../services.js';
import { IssueForm } from '../widgets/issue-form.js';
import { heading } from '../widgets/page.js';

export class NewIssue extends Container {
  render() {
    const { api } = services.get(this);
    this.setHost({ className: 'stack' });
    this.setLayout([
      heading('New issue'),
      {
        view: IssueForm,
        initial: blankDraft,
        save: api.create,
        cancelHref: `${BASE}/issues`,
        onsaved: 'open',
      },
    ]);
  }

  open({ id }: Issue) {
    currentRoute(this).go(`/issues/${id}`, { replace: true });
  }
}
