import type { Scope } from './author.js';

/**
 * An error that reads "<owner> <problem>.". Development adds the advice and the owner chain; callers
 * write `__DEV__ && advice`, so that production carries neither the text nor the work behind it.
 */
export function fault(scope: Scope, problem: string, advice?: string | false): Error {
  return new Error(__DEV__ ? explain(scope, problem, advice) : `${scope.name} ${problem}.`);
}

export function explain(scope: Scope, problem: string, advice?: string | false): string {
  // A view keeps its first owner, so views that have changed places may own one another.
  const owners = new Set<Scope>();
  for (let link: Scope | undefined = scope; link?.self && !owners.has(link); link = link.author)
    owners.add(link);
  const chain = [...owners].reverse().map(({ name }) => name);
  if (chain.length > 12) chain.splice(4, chain.length - 10, '…');
  const place = chain.length ? `\n  in ${chain.join(' > ')}` : '';
  return `${scope.name} ${problem}.${advice ? ` ${advice}` : ''}${place}`;
}
