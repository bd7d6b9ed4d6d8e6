import type { Layout } from 'viewright';

const paths = {
  undo: 'M8 5 4 9l4 4M4 9h10a5 5 0 0 1 0 10h-3',
  redo: 'm16 5 4 4-4 4m4-4H10a5 5 0 0 0 0 10h3',
  plus: 'M12 5v14M5 12h14',
  back: 'm14 6-6 6 6 6',
  grip: 'M9 6v.1M15 6v.1M9 12v.1M15 12v.1M9 18v.1M15 18v.1',
};

export const icon = (name: keyof typeof paths): Layout => ({
  tagName: 'svg',
  className: 'icon',
  viewBox: '0 0 24 24',
  'aria-hidden': true,
  childViews: { tagName: 'path', d: paths[name] },
});
