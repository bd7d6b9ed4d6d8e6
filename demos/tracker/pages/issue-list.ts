import { Await, Container } from 'viewright';
import { BASE } from '../api.js';
import { services } from '../services.js';
import { FilterBar } from '../widgets/filter-bar.js';
import { IssueRows } from '../widgets/issue-rows.js';
import { failure, heading, loading } from '../widgets/page.js';

export class IssueList extends Container {
  declare refs: { loader: Await };

  render() {
    const { api } = services.get(this);
    this.setHost({ className: 'stack' });
    this.setLayout([
      {
        className: 'title-bar',
        childViews: [
          heading('Issues'),
          { tagName: 'a', className: 'button primary', href: `${BASE}/issues/new`, content: 'New issue' },
        ],
      },
      { view: FilterBar },
      {
        view: Await,
        ref: 'loader',
        // The title and the status do not depend on the rows, so the server sends all that is above them at once.
        defer: true,
        load: api.list,
        timeout: 10_000,
        pending: loading,
        resolved: (loaded) => ({ view: IssueRows, loaded }),
        rejected: () => failure('The issues could not be loaded.', () => this.refs.loader.reload()),
      },
    ]);
  }
}
