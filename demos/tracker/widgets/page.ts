/** The parts that several pages have. */

import { Head, type Layout } from 'viewright';
import { BASE } from '../api.js';

export const titled = (title: string, status?: number): Layout => ({
  view: Head,
  title: `${title} · Hall repairs`,
  status,
});

export const heading = (title: string, status?: number): Layout => [
  { tagName: 'h1', content: title },
  titled(title, status),
];

export const notFound = (title: string): Layout => ({
  className: 'card sheet',
  childViews: [
    heading(title, 404),
    {
      tagName: 'p',
      className: 'muted',
      content: 'The address may be mistyped, or what was here has been deleted.',
    },
    { tagName: 'a', href: `${BASE}/issues`, content: 'Go to the issues' },
  ],
});

export const loading: Layout = { tagName: 'p', className: 'muted', content: 'Loading…' };

export const failure = (text: string, retry: () => void): Layout => ({
  className: 'notice',
  childViews: [
    { tagName: 'p', role: 'alert', content: text },
    { tagName: 'button', content: 'Try again', onclick: retry },
  ],
});
