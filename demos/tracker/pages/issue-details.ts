import { Container, type Layout } from 'viewright';
import type { Issue } from '../issue.js';
import { services } from '../services.js';
import { ConfirmDialog } from '../widgets/confirm-dialog.js';

const fact = (term: string, content: string): Layout => ({
  childViews: [
    { tagName: 'dt', className: 'muted', content: term },
    { tagName: 'dd', content },
  ],
});

export class IssueDetails extends Container<{ props: { issue: Issue }; events: { deleted: [] } }> {
  static events = ['deleted'];
  declare refs: { confirm: ConfirmDialog };

  render() {
    const { id, description, team, priority, hours } = this.props.issue;
    this.setHost({ className: 'card sheet' });
    this.setLayout([
      { tagName: 'p', className: 'description', content: description || 'There is no description.' },
      {
        tagName: 'dl',
        className: 'facts',
        childViews: [
          fact('Team', team),
          fact('Priority', priority),
          fact('Estimate', `${hours} ${hours === 1 ? 'hour' : 'hours'}`),
        ],
      },
      {
        className: 'actions',
        childViews: {
          tagName: 'button',
          className: 'danger',
          content: 'Delete…',
          onclick: 'confirmDeletion',
        },
      },
      {
        view: ConfirmDialog,
        ref: 'confirm',
        question: `Delete issue ${id}?`,
        detail: 'It goes for everyone, and cannot be brought back.',
        yes: 'Delete issue',
        no: 'Keep it',
      },
    ]);
  }

  async confirmDeletion() {
    const { id } = this.props.issue;
    const { api, announce, complain } = services.get(this);
    if (!(await this.refs.confirm.ask())) return;
    try {
      await api.remove(id);
      announce(`Deleted issue ${id}.`);
      this.invoke('deleted');
    } catch (error) {
      complain(`Issue ${id} was not deleted.`, error);
    }
  }
}
