import { Await, Container } from 'viewright';
import { services } from '../services.js';
import { failure, heading, loading, notFound } from '../widgets/page.js';
import { IssueTabs } from './issue-tabs.js';

/** The title and the status depend on the issue, so the server waits for it before it sends anything. */
export class IssuePage extends Container<{ props: { issueId: string } }> {
  declare refs: { loader: Await };

  render() {
    const { api } = services.get(this);
    this.setLayout({
      view: Await,
      ref: 'loader',
      load: (signal: AbortSignal) => api.find(this.props.issueId, signal),
      timeout: 10_000,
      pending: loading,
      resolved: (loaded) => (loaded ? { view: IssueTabs, loaded } : notFound('No such issue')),
      rejected: () => ({
        className: 'stack',
        childViews: [
          heading('Something went wrong', 503),
          failure('The issue could not be loaded.', () => this.refs.loader.reload()),
        ],
      }),
    });
  }
}
