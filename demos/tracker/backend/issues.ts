import { ApiError } from '../api.js';
import { blankDraft, type Change, type Draft, draftOf, type Issue, problemsWith } from '../issue.js';
import { sampleIssues } from './sample-issues.js';

/** This stands in for a database. It lasts until the server stops. */
const issues = new Map(sampleIssues.map((issue) => [String(issue.id), issue]));
let lastId = issues.size;

function checked(draft: Draft, id?: number): Draft {
  const problems = problemsWith(draft);
  const isTwin = (other: Issue) => other.id !== id && other.title === draft.title.trim();
  const twin = !problems.title && listIssues().find(isTwin);
  if (twin) problems.title = `Issue ${twin.id} already has this title.`;
  if (Object.keys(problems).length) throw new ApiError(422, 'The issue is not valid.', problems);
  return { ...draftOf(draft), title: draft.title.trim(), labels: [...new Set(draft.labels)].sort() };
}

function keep(issue: Issue): Issue {
  issues.set(String(issue.id), issue);
  return issue;
}

export const listIssues = (): Issue[] => [...issues.values()];

export function findIssue(id: string): Issue {
  const issue = issues.get(id);
  if (!issue) throw new ApiError(404, 'There is no such issue.');
  return issue;
}

export function createIssue(given: Change, user: string): Issue {
  const draft = checked({ ...blankDraft, ...given });
  return keep({ ...draft, id: ++lastId, isOpen: true, activity: [`Opened by ${user}`] });
}

export function changeIssue(id: string, change: Change, user: string): Issue {
  const issue = findIssue(id);
  const { isOpen = issue.isOpen } = change;
  if (typeof isOpen !== 'boolean') throw new ApiError(400, '"isOpen" has to be true or false.');
  const draft = checked({ ...issue, ...change }, issue.id);
  const deed = isOpen === issue.isOpen ? 'Edited' : isOpen ? 'Reopened' : 'Closed';
  return keep({ ...issue, ...draft, isOpen, activity: [...issue.activity, `${deed} by ${user}`] });
}

export function removeIssue(id: string): Issue {
  const issue = findIssue(id);
  issues.delete(id);
  return issue;
}
