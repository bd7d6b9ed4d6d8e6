import { Container, currentRoute, type Navigation, Router } from 'viewright';
import { BASE, createApi, type Send } from './api.js';
import { Account } from './pages/account.js';
import { home } from './pages/home.js';
import { IssueList } from './pages/issue-list.js';
import { IssuePage } from './pages/issue-page.js';
import { NewIssue } from './pages/new-issue.js';
import { SignIn } from './pages/sign-in.js';
import { services } from './services.js';
import { NavBar } from './widgets/nav-bar.js';
import { notFound } from './widgets/page.js';
import { Toasts } from './widgets/toasts.js';

const PUBLIC_PATTERNS = ['/', '/sign-in', undefined];

const signInFor = (address: string) => `/sign-in?next=${encodeURIComponent(address)}`;

export class App extends Container<{ props: { send: Send } }> {
  declare refs: { router: Router; toasts: Toasts };

  /** The server fills this in, and it travels with the HTML. The name is empty until the visitor signs in. */
  state = { user: '' };

  api = createApi(this.props.send, () => this.endSession());

  onInitialize() {
    services.provide(this, {
      api: this.api,
      announce: (text) => this.refs.toasts.show(text),
      complain: (text, cause) => this.refs.toasts.show(`${text} ${(cause as Error).message}`, true),
    });
  }

  async onPrefetch(signal: AbortSignal) {
    const session = await this.api.session(signal);
    this.update(() => session);
  }

  render() {
    const { user } = this.state;
    this.setLayout([
      { view: NavBar, user },
      {
        view: Router,
        ref: 'router',
        tagName: 'main',
        base: BASE,
        onbeforenavigate: 'guard',
        routes: {
          '/': home,
          '/sign-in': { view: SignIn, onsignedin: 'enter' },
          '/account': { view: Account, user, onsignedout: 'leave' },
          '/issues': { view: IssueList },
          '/issues/new': { view: NewIssue },
          '/issues/:id/*?': ({ params }) => ({ view: IssuePage, key: params.id, issueId: params.id }),
        },
        notFound: notFound('No such page'),
      },
      { view: Toasts, ref: 'toasts' },
    ]);
  }

  /** It runs on the server too, where a redirect becomes a 302. */
  guard({ to, address, redirect }: Navigation) {
    if (!this.state.user && !PUBLIC_PATTERNS.includes(to.pattern)) redirect(signInFor(address));
  }

  enter(user: string) {
    const { next } = currentRoute(this).query;
    this.update(() => ({ user }));
    this.refs.router.go(next?.startsWith('/') ? next : '/issues', { replace: true });
  }

  leave() {
    this.update(() => ({ user: '' }));
    this.refs.router.go('/');
  }

  endSession() {
    const route = currentRoute(this);
    this.update(() => ({ user: '' }));
    if (!PUBLIC_PATTERNS.includes(route.pattern)) route.go(signInFor(route.address), { replace: true });
  }
}
