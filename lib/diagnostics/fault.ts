import type { Author } from './author.js';

/**
 * An error that reads "<owner> <problem>.". Development adds the advice and the owner chain; callers
 * write `__DEV__ && advice`, so that production carries neither the text nor the work behind it.
 */
export function fault(author: Author, problem: string, advice?: string | false): Error {
  return new Error(__DEV__ ? explain(author, problem, advice) : `${author.name} ${problem}.`);
}

export function explain(author: Author, problem: string, advice?: string | false): string {
  // A view keeps its first owner, so views that have changed places may own one another.
  const owners = new Set<Author>();
  for (let link: Author | undefined = author; link?.self && !owners.has(link); link = link.author)
    owners.add(link);
  const chain = [...owners].reverse().map(({ name }) => name);
  if (chain.length > 12) chain.splice(4, chain.length - 10, '…');
  const place = chain.length ? `\n  in ${chain.join(' > ')}` : '';
  return `${author.name} ${problem}.${advice ? ` ${advice}` : ''}${place}`;
}
