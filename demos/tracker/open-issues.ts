import { Await, Container, defineElement } from 'viewright';
import { createApi } from './api.js';

const api = createApi(fetch);

/** How many issues are open. It asks again every few `seconds`. */
class OpenIssues extends Container<{ props: { seconds?: number } }> {
  declare refs: { loader: Await };

  #timer: number | undefined;

  render() {
    this.setLayout({
      view: Await,
      ref: 'loader',
      load: api.count,
      keepPrevious: true,
      pending: 'Counting…',
      resolved: ({ count }) => [
        { tagName: 'b', content: count },
        count === 1 ? ' open issue' : ' open issues',
      ],
      rejected: () => 'The tracker is not answering.',
    });
  }

  onSetup() {
    const { seconds = 30 } = this.props;
    this.#timer = window.setInterval(() => this.refs.loader.reload(), 1000 * seconds);
  }

  onTeardown() {
    window.clearInterval(this.#timer);
  }
}

defineElement('open-issues', OpenIssues, {
  attributes: { seconds: Number },
  styles: ':host { display: block } b { color: var(--accent); font-size: 3rem; line-height: 1 }',
});
