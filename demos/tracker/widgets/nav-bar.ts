import { currentRoute, type Layout, View } from 'viewright';
import { BASE } from '../api.js';

export const navLink = (content: string, href: string, isCurrent: boolean): Layout => ({
  tagName: 'a',
  href,
  content,
  'aria-current': isCurrent && 'page',
});

export class NavBar extends View<{ props: { user: string } }> {
  static tagName = 'header';

  render() {
    const { user } = this.props;
    const { pattern } = currentRoute(this);
    const link = (content: string, path: string) => navLink(content, BASE + path, path === pattern);
    this.setHost({ className: 'nav-bar' });
    this.setLayout([
      { tagName: 'a', href: '/', content: 'All demos' },
      {
        tagName: 'nav',
        className: 'tabs',
        'aria-label': 'Site',
        childViews: [
          link('Home', '/'),
          link('Issues', '/issues'),
          user ? link(user, '/account') : link('Sign in', '/sign-in'),
        ],
      },
    ]);
  }
}
