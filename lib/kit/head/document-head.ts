/** Writes tags into a document's head, in place of those that say the same kind of thing, which return later. */

import { HEAD_MARKER, type HeadTag, headKey } from '../../internal.js';

/** The elements of one key. */
interface Group {
  /** Those of the page itself. */
  readonly originals: Element[];
  shown: Element[];
}

const groupsIn = /* @__PURE__ */ new WeakMap<Document, Map<string, Group>>();

const keyOf = (element: Element): string =>
  headKey({
    tagName: element.localName,
    attributes: Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
  });

const tagsAmong = (parent: ParentNode | undefined): Element[] =>
  [...(parent?.children ?? [])].filter(({ localName }) => /^(title|meta|link)$/.test(localName));

/** A server has written its Heads' elements already, and set the page's own aside. */
function takeOver({ head }: Document, key: string): Group {
  const hasKey = (element: Element) => keyOf(element) === key;
  const shown = tagsAmong(head).filter(hasKey);
  const aside = head.querySelector<HTMLTemplateElement>(`template[${HEAD_MARKER}]`);
  const setAside = tagsAmong(aside?.content).filter(hasKey);
  const originals = [...shown.filter((element) => !element.hasAttribute(HEAD_MARKER)), ...setAside];
  for (const element of shown) element.removeAttribute(HEAD_MARKER);
  for (const element of setAside) element.remove();
  if (aside && !aside.content.firstElementChild) aside.remove();
  return { originals, shown };
}

function create(page: Document, { tagName, attributes, text }: HeadTag): Element {
  const element = page.createElement(tagName);
  for (const [name, value = ''] of Object.entries(attributes)) element.setAttribute(name, value);
  if (text) element.textContent = text;
  return element;
}

/** An element that is right already stays, so that a stylesheet does not load again. */
function show({ head }: Document, group: Group, wanted: Element[]): void {
  const spare = new Set(group.shown);
  const [first] = group.shown;
  group.shown = wanted.map((element) => {
    const same = [...spare].find((each) => each.isEqualNode(element) && each.parentNode === head);
    if (same) spare.delete(same);
    return same ?? head.insertBefore(element, first?.parentNode === head ? first : null);
  });
  for (const element of spare) if (!group.shown.includes(element)) element.remove();
}

/** What a server wrote is left alone, or taken over where `tags` have its key, or else dropped as well. */
export function showTags(page: Document, tags: HeadTag[], sent: 'keep' | 'take' | 'drop'): void {
  const groups = groupsIn.get(page) ?? new Map<string, Group>();
  const wanted = new Map<string, Element[]>();
  groupsIn.set(page, groups);
  for (const tag of tags) {
    const [key, element] = [headKey(tag), create(page, tag)];
    if (!wanted.get(key)?.push(element)) wanted.set(key, [element]);
  }
  const sentKeys = tagsAmong(page.head)
    .filter((element) => element.hasAttribute(HEAD_MARKER))
    .map(keyOf);
  for (const key of new Set([...groups.keys(), ...wanted.keys(), ...(sent === 'drop' ? sentKeys : [])])) {
    if (sent === 'keep' && sentKeys.includes(key)) continue;
    const group = groups.get(key) ?? takeOver(page, key);
    show(page, group, wanted.get(key) ?? group.originals);
    if (wanted.has(key)) groups.set(key, group);
    else groups.delete(key);
  }
}
