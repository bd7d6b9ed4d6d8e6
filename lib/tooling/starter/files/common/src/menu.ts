import { Container, currentRoute } from 'viewright';

const LINKS = [
  { href: '/', label: 'Tasks' },
  { href: '/tips', label: 'Tips' },
];

export class Menu extends Container {
  static tagName = 'nav';

  render() {
    const { path } = currentRoute(this);
    this.setLayout(
      LINKS.map(({ href, label }) => ({
        tagName: 'a',
        href,
        content: label,
        'aria-current': href === path ? 'page' : undefined,
      })),
    );
  }
}
