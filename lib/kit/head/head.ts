import { View } from '../../core.js';
import {
  afterCommit,
  type HeadTag,
  headKey,
  hydrationWaits,
  precedes,
  type Reply,
  replyOf,
  tagsInSlot,
} from '../../internal.js';
import { showTags } from './document-head.js';

export interface HeadProps {
  title?: string | number | undefined;
  /** The HTTP status of the page that shows it, such as 404. Only a server uses it. */
  status?: number | undefined;
}

/** What one Head says. */
interface Claim {
  readonly tags: HeadTag[];
  readonly status: number | undefined;
}

const claims = /* @__PURE__ */ new WeakMap<View, Claim>();
/** The Heads that are shown, in each document and each reply. */
const shownIn = /* @__PURE__ */ new WeakMap<Document | Reply, Set<View>>();

function headsIn(place: Document | Reply): Set<View> {
  const heads = shownIn.get(place) ?? new Set();
  shownIn.set(place, heads);
  return heads;
}

const depthOf = ({ parent }: View): number => (parent ? depthOf(parent) + 1 : 0);

/** For each key, the tags of the innermost Head that has any. Of equals, the last in the page wins. */
function settle(heads: Set<View>, comesFirst: (a: View, b: View) => unknown): Claim {
  const tags = new Map<string, HeadTag[]>();
  let status: number | undefined;
  for (const head of [...heads].sort((a, b) => depthOf(a) - depthOf(b) || (comesFirst(a, b) ? -1 : 1))) {
    const claim = claims.get(head);
    const own = new Map<string, HeadTag[]>();
    for (const tag of claim?.tags ?? []) {
      const key = headKey(tag);
      if (!own.get(key)?.push(tag)) own.set(key, [tag]);
    }
    for (const [key, group] of own) tags.set(key, group);
    status = claim?.status ?? status;
  }
  return { tags: [...tags.values()].flat(), status };
}

const precedesInDom = (a: View, b: View): number =>
  a.getNode().compareDocumentPosition(b.getNode()) & Node.DOCUMENT_POSITION_FOLLOWING;

/** While a view has yet to hydrate, what the server wrote may be from a Head inside it, and so stays. */
function updateDocument(page: Document, hasLeft?: boolean): void {
  const wait = hasLeft ? undefined : [...hydrationWaits].at(0);
  showTags(page, settle(headsIn(page), precedesInDom).tags, wait ? 'keep' : hasLeft ? 'drop' : 'take');
  void wait?.then(() => updateDocument(page, !hydrationWaits.size));
}

/** Sets the document's title, and puts its `meta` and `link` children in the head, for as long as it is shown. */
export class Head extends View<{ props: HeadProps }> {
  static module = 'Head';
  /** It shows nothing, and takes no room in a grid or a flex box. */
  static tagName = 'template';

  #place: Document | Reply | undefined;

  onInitialize(): void {
    const reply = replyOf(this);
    if (!reply) return;
    this.#place = reply;
    const heads = headsIn(reply).add(this);
    reply.head = () => settle(heads, precedes);
    reply.hold();
  }

  render(): void {
    const { title, status } = this.props;
    if (status !== undefined && !(Number.isInteger(status) && status >= 200 && status <= 599))
      throw new TypeError(`Head needs a "status" from 200 to 599, and got ${status}.`);
    if (title != null && typeof title !== 'string' && typeof title !== 'number')
      throw new TypeError('Head needs text for its "title".');
    const titles = title == null ? [] : [{ tagName: 'title', attributes: {}, text: `${title}` }];
    claims.set(this, { tags: [...titles, ...tagsInSlot(this)], status });
  }

  onSetup(): void {
    const page = this.getNode().ownerDocument;
    this.#place = page;
    headsIn(page).add(this);
    updateDocument(page);
  }

  onUpdate(): void {
    if (this.#place) updateDocument(this.#place as Document);
  }

  onTeardown(): void {
    const page = this.#place as Document | undefined;
    this.#place = undefined;
    // By then the next page has its Head, and a stylesheet that both name has stayed in place.
    if (page && headsIn(page).delete(this)) afterCommit(() => updateDocument(page, true));
  }

  onDestroy(): void {
    if (this.#place) headsIn(this.#place).delete(this);
  }
}
