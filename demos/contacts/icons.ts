import type { Layout } from 'viewright';

const PATHS = {
  star: 'M12 3.5l2.6 5.5 6 .8-4.4 4.2 1.1 6-5.3-2.9L6.7 20l1.1-6-4.4-4.2 6-.8z',
  bin: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
};

export const icon = (name: keyof typeof PATHS): Layout => ({
  tagName: 'svg',
  viewBox: '0 0 24 24',
  'aria-hidden': true,
  childViews: { tagName: 'path', d: PATHS[name] },
});
