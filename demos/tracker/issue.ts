/** What the server and the browser both know about an issue. */

export const LABELS = ['Access', 'Electrical', 'Plumbing', 'Safety'] as const;
export const PRIORITIES = ['Low', 'Normal', 'Urgent'] as const;
export const TEAMS = ['Caretaking', 'Grounds', 'Kitchen'] as const;

/** The part that the form edits. */
export interface Draft {
  title: string;
  description: string;
  hours: number;
  labels: (typeof LABELS)[number][];
  priority: (typeof PRIORITIES)[number];
  team: (typeof TEAMS)[number] | '';
}

export interface Issue extends Draft {
  id: number;
  isOpen: boolean;
  activity: string[];
}

export type Change = Partial<Draft & Pick<Issue, 'isOpen'>>;
export type Problems = Partial<Record<keyof Draft, string>>;

export const blankDraft: Draft = {
  title: '',
  description: '',
  hours: 1,
  labels: [],
  priority: 'Normal',
  team: '',
};

export const draftOf = ({ title, description, hours, labels, priority, team }: Draft): Draft => ({
  title,
  description,
  hours,
  labels,
  priority,
  team,
});

const isOneOf = (choices: readonly unknown[], value: unknown) => choices.includes(value);

/** The form runs this for a quick answer. The API runs it again, on whatever it was sent. */
export function problemsWith(draft: Record<keyof Draft, unknown>): Problems {
  const { title, description, hours, labels, priority, team } = draft;
  const problems: Problems = {};
  if (typeof title !== 'string' || !title.trim()) problems.title = 'Enter a title.';
  else if (title.length > 80) problems.title = 'Shorten the title to 80 characters.';
  if (typeof description !== 'string' || description.length > 2000)
    problems.description = 'Keep the description within 2,000 characters.';
  if (typeof hours !== 'number' || !(hours >= 0.5 && hours <= 40))
    problems.hours = 'Enter between 0.5 and 40 hours.';
  if (!Array.isArray(labels) || !labels.length || !labels.every((label) => isOneOf(LABELS, label)))
    problems.labels = 'Tick at least one label.';
  if (!isOneOf(PRIORITIES, priority)) problems.priority = 'Choose a priority.';
  if (!isOneOf(TEAMS, team)) problems.team = 'Choose a team.';
  return problems;
}
