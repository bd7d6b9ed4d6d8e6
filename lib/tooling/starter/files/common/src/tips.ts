import { Await, Container } from 'viewright';

/** Stands in for a slow request to your API. */
async function loadTips(): Promise<string[]> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return [
    'A layout is a tree of plain objects.',
    'A view invokes an event, and its owner names the method that hears it.',
    'Misspell a method in a layout, and the type checker tells you.',
    'The manual is in node_modules/viewright/docs.',
  ];
}

export class Tips extends Container {
  render() {
    this.setLayout({
      view: Await,
      load: loadTips,
      // A server sends the page as far as here at once, and streams the rest.
      defer: true,
      pending: { tagName: 'p', content: 'Loading…' },
      resolved: (tips: string[]) => ({
        tagName: 'ul',
        className: 'card',
        childViews: tips.map((tip) => ({ tagName: 'li', className: 'tip', content: tip })),
      }),
      rejected: () => ({ tagName: 'p', role: 'alert', content: 'The tips could not be loaded.' }),
    });
  }
}
