import type { Layout } from 'viewright';
import { BASE } from '../api.js';
import { titled } from '../widgets/page.js';

export const home: Layout = {
  className: 'card sheet',
  childViews: [
    titled('Home'),
    { tagName: 'h1', content: 'Hall repairs' },
    {
      tagName: 'p',
      className: 'muted',
      content:
        'An issue tracker for a village hall. Sign in with any name. Everyone sees the same issues, which last until the server stops.',
    },
    {
      className: 'actions',
      childViews: [
        { tagName: 'a', className: 'button primary', href: `${BASE}/issues`, content: 'See the issues' },
        // It lies under the router's base but is no route, so the router is told to leave it to the browser.
        {
          tagName: 'a',
          className: 'button',
          href: `${BASE}/noticeboard.html`,
          rel: 'external',
          content: 'Noticeboard',
        },
      ],
    },
  ],
};
