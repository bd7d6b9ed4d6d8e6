import type { Draft, Issue } from '../issue.js';

type Row = [string, string, number, Draft['labels'], Draft['priority'], Draft['team'], isOpen: boolean];

const ROWS: Row[] = [
  [
    'Hot tap drips all night',
    'The one by the urn. A new washer should do it.',
    0.5,
    ['Plumbing'],
    'Low',
    'Kitchen',
    false,
  ],
  [
    'Fire exit sticks in wet weather',
    'The door behind the stage swells, and takes a shoulder to open.',
    3,
    ['Access', 'Safety'],
    'Urgent',
    'Caretaking',
    true,
  ],
  [
    'Stage lights flicker',
    'Only the left bank, and only when the dimmer is below half.',
    2,
    ['Electrical'],
    'Normal',
    'Caretaking',
    true,
  ],
  [
    'Moss on the wheelchair ramp',
    'It is slippery after rain. Scrub it, and fit grip strips.',
    4,
    ['Access', 'Safety'],
    'Urgent',
    'Grounds',
    true,
  ],
  [
    'Car park lamp stays on by day',
    'Ivy has grown over its sensor.',
    1,
    ['Electrical'],
    'Low',
    'Grounds',
    false,
  ],
  [
    'Dishwasher will not drain',
    'The filter is clean, so try the hose under the counter.',
    1.5,
    ['Plumbing'],
    'Normal',
    'Kitchen',
    true,
  ],
  [
    'Water butt overflows onto the path',
    'It needs a diverter back into the downpipe.',
    2,
    ['Plumbing'],
    'Low',
    'Grounds',
    true,
  ],
  [
    'Hearing loop hums',
    'The hum starts when the heating comes on.',
    6,
    ['Access', 'Electrical'],
    'Normal',
    'Caretaking',
    true,
  ],
];

export const sampleIssues: Issue[] = ROWS.map(
  ([title, description, hours, labels, priority, team, isOpen], index) => ({
    id: index + 1,
    title,
    description,
    hours,
    labels,
    priority,
    team,
    isOpen,
    activity: ['Opened by the committee', ...(isOpen ? [] : ['Closed by the caretaker'])],
  }),
);
