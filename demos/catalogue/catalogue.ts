import { Await, Container, type Layout } from 'viewright';
import { type FindSeeds, queryStringOf, type Search, type Seed } from './search.js';
import { SearchForm } from './search-form.js';
import { SeedCard } from './seed-card.js';

export class Catalogue extends Container<{ props: { initialSearch: Search; findSeeds: FindSeeds } }> {
  static tagName = 'main';

  /** Asking for the same search again counts as an attempt, so that one that failed can be repeated. */
  state = { search: this.props.initialSearch, attempt: 0 };

  render() {
    const { search, attempt } = this.state;
    this.setLayout([
      { view: SearchForm, search, onsearched: 'change' },
      {
        view: Await,
        deps: [attempt],
        load: (signal: AbortSignal) => this.props.findSeeds(search, signal),
        timeout: 5000,
        pending: [status('Searching…')],
        resolved: (seeds: Seed[]) => [status(countOf(seeds)), seeds.length ? listOf(seeds) : wayBack],
        rejected: () => [status('The catalogue did not answer. Press Search to try again.')],
      },
    ]);
  }

  change(change: Partial<Search>) {
    this.update((state) => {
      Object.assign(state.search, change);
      state.attempt += 1;
    });
    history.replaceState(null, '', `./${queryStringOf(this.state.search)}`);
  }
}

/** It comes first in every outcome, so it stays one element, whose changes a screen reader announces. */
const status = (content: string): Layout => ({ tagName: 'p', role: 'status', className: 'muted', content });

const countOf = ({ length }: Seed[]): string =>
  `${length || 'No'} ${length === 1 ? 'packet' : 'packets'} found`;

const listOf = (seeds: Seed[]): Layout => ({
  tagName: 'ul',
  className: 'seeds',
  childViews: seeds.map((seed) => ({ view: SeedCard, key: seed.name, seed })),
});

const wayBack: Layout = { tagName: 'a', href: './', content: 'Show the whole catalogue' };
