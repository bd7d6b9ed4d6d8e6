import { Container } from 'viewright';

/** The frame around each demo. Listeners in the slotted children still belong to the demo that wrote them. */
export class Example extends Container<{
  props: { heading: string; summary: string; code: string[]; result: string };
}> {
  static tagName = 'section';

  render() {
    const { heading, summary, code, result } = this.props;
    this.setHost({ className: 'card example', 'aria-label': heading });
    this.setLayout([
      {
        className: 'explanation',
        childViews: [
          { tagName: 'h2', content: heading },
          { tagName: 'p', className: 'muted', content: summary },
          { tagName: 'pre', childViews: { tagName: 'code', content: code.join('\n') } },
        ],
      },
      { className: 'stage', childViews: [this.slot(), { tagName: 'p', role: 'status', content: result }] },
    ]);
  }
}
