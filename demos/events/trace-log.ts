import { Button, Container, type EventRoute, trace, View } from 'viewright';

const MAX_ENTRIES = 20;

/** The pad hears these on the window, wherever the mouse is, so they would bury everything else. */
const NOISE = ['mousemove', 'mouseup'];

/** A route as text, so that the log keeps no view alive. */
interface Entry {
  id: number;
  summary: string;
  via: string;
  type: string;
  source: string;
  path: string[];
  calls: string[];
  stoppedAt: string | undefined;
}

function entryFor(id: number, { summary, via, type, target, path, steps, stoppedAt }: EventRoute): Entry {
  return {
    id,
    summary,
    via,
    type,
    source: target.module(),
    path: path.map((view) => view.module()),
    calls: steps.map(({ owner, method = 'a function' }) =>
      owner instanceof View ? `${owner.module()}.${method}` : method,
    ),
    stoppedAt: stoppedAt?.module(),
  };
}

class TraceEntry extends Container<{ props: { entry: Entry } }> {
  static tagName = 'li';

  render() {
    const { via, type, source, path, calls, stoppedAt } = this.props.entry;
    this.setLayout([
      {
        tagName: 'p',
        childViews: [
          { tagName: 'span', className: 'via', content: via },
          ' ',
          { tagName: 'strong', content: type },
          ` from ${source}`,
        ],
      },
      path.length > 1 && { tagName: 'p', className: 'muted', content: `Reached ${path.join(' › ')}` },
      { tagName: 'p', content: calls.length ? `Ran ${calls.join(', ')}` : 'No listener ran' },
      stoppedAt && { tagName: 'p', className: 'stop', content: `Stopped at ${stoppedAt}` },
    ]);
  }
}

/** Shows the route of each event on the page. `trace` reports only in the development build. */
export class TraceLog extends Container {
  static tagName = 'section';

  state = { entries: [] as Entry[] };

  private lastId = 0;
  private stopTracing?: () => void;

  onSetup() {
    this.stopTracing = trace((route) => this.log(route));
  }

  onTeardown() {
    this.stopTracing?.();
  }

  render() {
    const { entries } = this.state;
    this.setHost({ className: 'card trace', 'aria-label': 'Live trace' });
    this.setLayout([
      {
        tagName: 'header',
        childViews: [
          { tagName: 'h2', content: 'Live trace' },
          { view: Button, value: 'Clear', action: 'clear' },
        ],
      },
      {
        tagName: 'p',
        className: 'muted',
        content: entries.length ? 'The newest event is first.' : 'Use an example to see where its events go.',
      },
      {
        role: 'log',
        'aria-label': 'Event routes',
        // Each example announces its own result, which the log would talk over.
        'aria-live': 'off',
        tabindex: entries.length ? 0 : undefined,
        childViews: {
          tagName: 'ol',
          childViews: entries.map((entry) => ({ view: TraceEntry, key: entry.id, entry })),
        },
      },
    ]);
  }

  clear() {
    this.update((state) => {
      state.entries = [];
    });
  }

  private log(route: EventRoute) {
    const isOwn = route.target.parent === this;
    const isStillMoving = route.type === 'touchmove' && route.summary === this.state.entries[0]?.summary;
    if (isOwn || isStillMoving || NOISE.includes(route.type)) return;
    const entry = entryFor(++this.lastId, route);
    this.update((state) => {
      state.entries = [entry, ...state.entries].slice(0, MAX_ENTRIES);
    });
  }
}
