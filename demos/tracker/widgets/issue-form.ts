import { bind, Container, guardLeaving, idFor } from 'viewright';
import type { ApiError } from '../api.js';
import {
  type Draft,
  draftOf,
  type Issue,
  LABELS,
  PRIORITIES,
  type Problems,
  problemsWith,
  TEAMS,
} from '../issue.js';
import { services } from '../services.js';
import { ConfirmDialog } from './confirm-dialog.js';
import { group, labelled, option } from './fields.js';

const textOf = (draft: Draft) => JSON.stringify({ ...draftOf(draft), labels: draft.labels.toSorted() });

export class IssueForm extends Container<{
  props: { initial: Draft; save: (draft: Draft) => Promise<Issue>; cancelHref: string };
  events: { saved: [issue: Issue] };
}> {
  static events = ['saved'];
  declare refs: { discard: ConfirmDialog };

  state = {
    draft: draftOf(this.props.initial),
    /** Problems are shown once the user has tried to save. */
    hasTried: false,
    isSaving: false,
    /** What only the server could know, such as that a title is taken. */
    refusals: {} as Problems,
  };

  #saved = this.props.initial;

  onInitialize() {
    guardLeaving(
      this,
      () => textOf(this.state.draft) !== textOf(this.#saved),
      () => this.refs.discard.ask(),
    );
  }

  render() {
    const { draft, hasTried, isSaving, refusals } = this.state;
    const problems = hasTried ? { ...refusals, ...problemsWith(draft) } : {};
    const field = (name: keyof Draft, label: string) => ({
      id: idFor(this, name),
      label,
      problem: problems[name],
    });
    this.setLayout([
      {
        tagName: 'form',
        className: 'card sheet',
        // Until the script has arrived, submitting does nothing, and so loses nothing.
        method: 'dialog',
        novalidate: true,
        oninput: 'forgetRefusals',
        'onsubmit.prevent': 'submit',
        childViews: [
          labelled(field('title', 'Title'), {
            required: true,
            autocomplete: 'off',
            ...bind(this, 'draft.title'),
          }),
          labelled(field('description', 'Description (optional)'), {
            tagName: 'textarea',
            rows: 4,
            ...bind(this, 'draft.description'),
          }),
          {
            className: 'pair',
            childViews: [
              labelled(field('team', 'Team'), {
                tagName: 'select',
                required: true,
                childViews: [option('', 'Choose…'), TEAMS.map((team) => option(team))],
                ...bind(this, 'draft.team', { type: 'select' }),
              }),
              labelled(field('hours', 'Estimate in hours'), {
                required: true,
                min: 0.5,
                max: 40,
                step: 0.5,
                ...bind(this, 'draft.hours', { type: 'number' }),
              }),
            ],
          },
          group(field('labels', 'Labels'), LABELS, (value) =>
            bind(this, 'draft.labels', { type: 'checkbox', value }),
          ),
          group(field('priority', 'Priority'), PRIORITIES, (value) =>
            bind(this, 'draft.priority', { type: 'radio', value }),
          ),
          {
            className: 'actions',
            childViews: [
              {
                tagName: 'button',
                className: 'primary',
                'aria-disabled': isSaving,
                content: isSaving ? 'Saving…' : 'Save',
              },
              { tagName: 'a', className: 'button', href: this.props.cancelHref, content: 'Cancel' },
            ],
          },
        ],
      },
      {
        view: ConfirmDialog,
        ref: 'discard',
        question: 'Discard your changes?',
        detail: 'What you have entered has not been saved.',
        yes: 'Discard',
        no: 'Keep editing',
      },
    ]);
  }

  forgetRefusals() {
    this.update((state) => ({ ...state, refusals: {} }));
  }

  async submit() {
    const { draft, isSaving } = this.state;
    if (isSaving) return;
    if (Object.keys(problemsWith(draft)).length) return this.#showProblems({});

    const { announce, complain } = services.get(this);
    this.update((state) => ({ ...state, isSaving: true }));
    try {
      const issue = await this.props.save(draft);
      this.#saved = draft;
      announce(`Saved issue ${issue.id}.`);
      this.invoke('saved', issue);
    } catch (error) {
      const { problems } = error as ApiError;
      if (problems) await this.#showProblems(problems);
      else complain('The issue was not saved.', error);
    } finally {
      this.update((state) => ({ ...state, isSaving: false }));
    }
  }

  async #showProblems(refusals: Problems) {
    this.update((state) => ({ ...state, hasTried: true, refusals }));
    await this.updated;
    this.getNode().querySelector<HTMLElement>('[aria-invalid]')?.focus();
  }
}
