import { Button, Container } from 'viewright';
import { Example } from './example.js';

class Rating extends Container<{ props: { stars: number }; events: { rated: [stars: number] } }> {
  static events = ['rated'];

  render() {
    this.setHost({ className: 'rating', role: 'group', 'aria-label': 'Rating' });
    this.setLayout(
      [1, 2, 3, 4, 5].map((stars) => ({
        view: Button,
        value: stars <= this.props.stars ? '★' : '☆',
        'aria-label': `${stars} of 5`,
        'aria-pressed': stars === this.props.stars,
        action: ['choose', stars],
      })),
    );
  }

  choose(stars: number) {
    this.invoke('rated', stars);
  }
}

export class InvokeDemo extends Container {
  state = { stars: 0 };

  render() {
    const { stars } = this.state;
    this.setLayout({
      view: Example,
      heading: 'An invoked event',
      summary: 'A child declares an event and invokes it. Its owner hears it, and it goes no further.',
      code: [
        '// In Rating',
        "this.invoke('rated', stars);",
        '',
        "// In its owner's layout",
        "{ view: Rating, onrated: 'rate' }",
      ],
      result: stars ? `The owner heard rated(${stars}).` : 'Choose a rating.',
      childViews: { view: Rating, stars, onrated: 'rate' },
    });
  }

  rate(stars: number) {
    this.update((state) => {
      state.stars = stars;
    });
  }
}
