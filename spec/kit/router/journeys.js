/** Random journeys through an app with nested routers, guards and slow routes, and a model of where each ends. */
import fc from 'fast-check';

export const settings = (runs) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? runs),
});

const OPEN = ['/', '/slow', '/admin', '/p/1', '/p/1/edit', '/p/1/slow', '/p/2/edit'];
const urls = fc.constantFrom(...OPEN, '/p/1/secret', '/p/2/secret');
const mood = {
  verdict: fc.constantFrom('allow', 'cancel', 'redirect'),
  isSlow: fc.boolean(),
  mayLeave: fc.boolean(),
};
const move = (url) => fc.record({ kind: fc.constantFrom('link', 'go', 'replace'), url, ...mood });

/** The moves of one step are made in one task, so the second comes while a guard or a route is still at work. */
const step = fc.oneof(
  fc.tuple(move(urls)),
  fc.tuple(move(fc.constantFrom(...OPEN)), move(urls)),
  fc.tuple(
    fc.record({ kind: fc.constantFrom('traverse'), distance: fc.constantFrom(-1, -1, -2, 1), ...mood }),
  ),
);
export const journeys = fc.array(step, { minLength: 4, maxLength: 12 });

const projectOf = (url) => /^\/p\/\d/.exec(url)?.[0];

/** Gives what should be seen after each step, with the steps that would leave the app taken out. */
export function model(journey) {
  let entries = ['/'];
  let at = 0;
  let shown = '/';
  let project;
  let isRefused = false;

  function make({ kind, url, distance, verdict, isSlow, mayLeave }, isCutShort) {
    const here = entries[at];
    let target = url ?? entries[at + distance];
    let isReplacing = kind === 'replace';
    // An inner router stays where it is while the outer one loads its next page.
    const isNew = target !== (here === '/slow' && target.endsWith('/secret') ? shown : here) || isRefused;
    if (shown.endsWith('/edit') && target !== shown && !mayLeave) return;
    // The inner router can be asked beforehand only if it is on screen, and is to stay there.
    const isAskedLate = target.endsWith('/secret') && projectOf(target) !== project;
    const isGuarded = isNew && /admin|secret/.test(target) && !isAskedLate;
    if (isGuarded && (verdict === 'cancel' || (isSlow && isCutShort))) return;
    if (isGuarded && verdict === 'redirect') {
      target = '/login';
      if (kind === 'traverse' && here === target) return;
    }
    if (kind === 'traverse') at += distance;
    else isReplacing ||= target === here;
    if (kind !== 'traverse' && !isReplacing) entries = entries.slice(0, ++at);
    entries[at] = isAskedLate && verdict === 'redirect' ? '/login' : target;
    if (!(isCutShort && target === '/slow')) isRefused = isAskedLate && verdict === 'cancel';
    if (!(isCutShort && target === '/slow')) project = projectOf(entries[at]);
    if (!(isCutShort && target.endsWith('/slow'))) shown = entries[at];
  }

  const steps = [];
  for (const moves of journey) {
    if (moves[0].distance && !(at + moves[0].distance in entries)) continue;
    for (const each of moves) make(each, each !== moves.at(-1));
    shown = entries[at];
    project = projectOf(shown);
    isRefused &&= shown.endsWith('/secret');
    steps.push({
      moves,
      expected: { url: shown, page: isRefused ? 'Not found' : shown, length: entries.length },
    });
  }
  return { steps, entries, at };
}

/** Runs in the page, where it may use nothing from outside but `viewright`. Gives the first difference, if any. */
export async function travel({ steps, entries, at }, viewright = window.viewright) {
  const { builder, Container, flush, guardLeaving, Router } = viewright;
  const wait = () => new Promise((resolve) => setTimeout(resolve));
  let mood = {};
  let traversals = 0;
  const count = () => traversals++;

  class Editor extends Container {
    onInitialize() {
      guardLeaving(
        this,
        () => 'mayLeave' in mood,
        () => mood.mayLeave,
      );
    }
  }
  const guard =
    (path) =>
    ({ to, cancel, redirect }) => {
      const { verdict, isSlow } = mood;
      const decide = () =>
        verdict === 'cancel'
          ? cancel()
          : verdict === 'redirect' && redirect(path === '/admin' ? '/login' : '~/login');
      return to.path === path && (isSlow ? wait().then(decide) : decide());
    };
  const nameOf = ({ path, params }) => (params.id ? `/p/${params.id}${path}`.replace(/\/$/, '') : path);
  const slow = (match) => wait().then(() => nameOf(match));
  const edit = (match) => ({ view: Editor, content: nameOf(match) });
  const project = {
    view: Router,
    nested: true,
    onbeforenavigate: guard('/secret'),
    routes: { '/slow': slow, '/edit': edit, '*': nameOf },
  };

  history.pushState(null, '', '/');
  const before = history.length - 1;
  const routes = { '/slow': slow, '/p/:id/*?': project, '*': nameOf };
  const router = builder
    .build({ view: Router, routes, onbeforenavigate: guard('/admin') })
    .placeIn(document.body);
  const link = document.body.appendChild(document.createElement('a'));
  const look = () =>
    JSON.stringify({ url: location.pathname, page: router.getContent(), length: history.length - before });
  addEventListener('popstate', count);

  async function until(isDone) {
    for (const end = Date.now() + 5000; Date.now() < end; ) {
      await wait();
      if (isDone() && !document.querySelector('[aria-busy]')) return true;
    }
    return false;
  }
  async function traverse(distance) {
    const seen = traversals;
    history.go(distance);
    await until(() => traversals > seen);
  }

  try {
    for (const [index, { moves, expected }] of steps.entries()) {
      for (const move of moves) {
        mood = move;
        if (move.kind === 'traverse') await traverse(move.distance);
        else if (move.kind === 'link') Object.assign(link, { href: move.url }).click();
        else router.go(move.url, { replace: move.kind === 'replace' });
        flush();
      }
      if (!(await until(() => look() === JSON.stringify(expected))))
        return `step ${index}: ${look()}, not ${JSON.stringify(expected)}`;
    }
    mood = {};
    const found = [];
    if (at < entries.length - 1) await traverse(entries.length - 1 - at);
    for (found.push(location.pathname); found.length < entries.length; found.unshift(location.pathname))
      await traverse(-1);
    return `${found}` === `${entries}` ? 'agrees' : `history is ${found}, not ${entries}`;
  } finally {
    removeEventListener('popstate', count);
    router.destroy();
    link.remove();
  }
}
