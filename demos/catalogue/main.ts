import { hydrate } from 'viewright/hydrate';
import { Catalogue } from './catalogue.js';
import { type FindSeeds, queryStringOf, searchIn } from './search.js';

const findSeeds: FindSeeds = async (search, signal) => {
  const response = await fetch(`seeds.json${queryStringOf(search)}`, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
};

const initialSearch = searchIn(new URLSearchParams(location.search));
hydrate({ view: Catalogue, initialSearch, findSeeds }, document.body);
