import type { Board, Card } from './board.js';

let nextId = 1;
const card = (label: Card['label'], title: string, notes = ''): Card => ({
  id: nextId++,
  title,
  notes,
  label,
});

/** What a first visit shows. */
export const sample: Board = {
  columns: [
    {
      title: 'Ideas',
      cards: [
        card('Feature', 'Share a route by link', 'It should open in a browser, with no account.'),
        card('Research', 'Compare weather sources'),
        card('Design', 'Night colours for the map', 'Dim red, to spare night vision.'),
        card('Feature', 'Mark springs and huts'),
      ],
    },
    {
      title: 'Up next',
      cards: [
        card('Bug', 'Compass drifts after a pause', 'Only when the screen has been locked.'),
        card('Design', 'First-run tour'),
        card('Feature', 'Import GPX tracks'),
      ],
    },
    {
      title: 'In progress',
      cards: [
        card('Feature', 'Offline maps', 'Download a region before setting out, and show its size first.'),
        card('Design', 'Elevation profile'),
      ],
    },
    {
      title: 'Done',
      cards: [
        card('Research', 'Measure battery use', 'A full day of tracking, with the screen off.'),
        card('Bug', 'Distances round the wrong way'),
        card('Feature', 'Search trails by length'),
      ],
    },
  ],
  nextId,
};
