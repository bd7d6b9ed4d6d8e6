import { Container, requestRender, View } from '../../core.js';
import {
  escalate,
  freezeViewsIn,
  isHydrating,
  type SlottedChild,
  slottedChildren,
  unshadowed,
} from '../../internal.js';
import { type EffectProps, type Passage, setOff, type Traveller } from './effects.js';
import { glide, type Places, placesOf } from './moves.js';
import { type Member, Roster } from './roster.js';

export interface TransitionProps extends EffectProps {
  /** The children that it starts with come in too, unless they came from a server. */
  appear?: boolean | undefined;
}

/** A member as the screen has it. */
interface Shown {
  readonly element: HTMLElement;
  passage?: Passage | undefined;
  /** Set while it is leaving. It makes the child as it was. */
  recall?: (() => void) | undefined;
}

/** Animates its children in, out and between places. */
export class Transition extends Container<{
  props: TransitionProps;
  events: { entered: [key: unknown]; left: [key: unknown] };
}> {
  static module = 'Transition';
  static events = ['entered', 'left'];

  readonly #roster = new Roster();
  readonly #shown = new Map<Member, Shown>();
  /** Those that have finished leaving, for the next render to drop. */
  readonly #done = new Set<Member>();
  /** The keys of those that the commit under way drops. */
  readonly #leftKeys: unknown[] = [];
  #isSetUp = false;
  /** Where the children were before the commit under way, if it changes which are shown or their order. */
  #places: Places | undefined;

  render(): void {
    const { name } = this.props;
    if (name !== undefined && (typeof name !== 'string' || !/^\S+$/.test(name)))
      throw new TypeError(`Transition needs one class name for "name", and got "${name}".`);
    const roster = this.#roster;
    const before = roster.members.map((member) => ({ member, wasGone: member.isGone }));
    const isAnimated = this.#isAnimated;
    roster.update(slottedChildren(this), isAnimated);
    roster.drop(new Set([...this.#done].filter(({ isGone }) => isGone)));
    const { members } = roster;

    const kept = new Set(members);
    for (const { member } of before) if (!kept.has(member)) this.#forget(member);
    const isSame = ({ member, wasGone }: (typeof before)[number], index: number) =>
      member === members[index] && wasGone === member.isGone;
    if (isAnimated && !(before.length === members.length && before.every(isSame))) {
      const staying = members.flatMap((member) =>
        member.isGone ? [] : (this.#shown.get(member)?.element ?? []),
      );
      this.#places = placesOf(staying, unshadowed(this.getNode()));
    }
    this.#setAside(members.filter((member) => member.isGone));
    this.#done.clear();
    this.setLayout(members.map(({ child, name, isGone }) => child.named(name, isGone)));
  }

  onSetup(): void {
    this.#isSetUp = true;
    // The children that it starts with are simply there.
    if (!this.props.appear || isHydrating(this))
      for (const member of this.#roster.members) this.#find(member);
    this.#follow();
  }

  onUpdate(): void {
    if (this.#isSetUp) this.#follow();
  }

  onTeardown(): void {
    this.#isSetUp = false;
    for (const [member, shown] of this.#shown) if (shown.passage) this.#arrive(member, shown);
  }

  get #isAnimated(): boolean {
    if (!this.#isSetUp) return false;
    const element = unshadowed(this.getNode());
    const isStill = element.ownerDocument.defaultView?.matchMedia?.(
      '(prefers-reduced-motion: reduce)',
    ).matches;
    return !isStill && element.isConnected && 'getAnimations' in element;
  }

  #forget(member: Member): void {
    if (this.#shown.delete(member)) this.#leftKeys.push(member.child.key);
  }

  /** Before the commit, since a view in a child that has gone may be about to render for data that has too. */
  #setAside(gone: Member[]): void {
    const going = gone.filter((member) => this.#shown.has(member) && !this.#shown.get(member)?.recall);
    if (!going.length) return;
    const children = going.map(({ name, child }): [string, SlottedChild] => [name, child]);
    freezeViewsIn(this, children).forEach(({ elsewhere, thaw }, index) => {
      const shown = this.#shown.get(going[index]) as Shown;
      const lively = [shown.element, ...elsewhere]
        .map(unshadowed)
        .filter((each) => !each.hasAttribute('inert'));
      for (const element of lively) element.setAttribute('inert', '');
      shown.recall = () => {
        shown.recall = undefined;
        for (const element of lively) element.removeAttribute('inert');
        thaw();
      };
    });
  }

  /** Sets off whatever the commit has brought in, sent away, called back or moved. */
  #follow(): void {
    const isAnimated = this.#isAnimated;
    const places = this.#places;
    const entering = new Map<Member, Traveller>();
    const leaving = new Map<Member, Traveller>();
    this.#places = undefined;
    for (const member of this.#roster.members) {
      const known = this.#shown.get(member);
      const shown = this.#find(member);
      const isRecalled = !member.isGone && !!shown?.recall;
      if (isRecalled) shown.recall?.();
      if (!shown) continue;
      const { element, passage } = shown;
      if (member.isGone && passage?.direction !== 'leave')
        leaving.set(member, { element, direction: 'leave', interrupted: passage });
      else if (isRecalled || shown !== known)
        entering.set(member, { element, direction: 'enter', interrupted: passage });
    }

    // A leaving child's styles may take it out of the flow, and so move the others.
    this.#send(leaving, isAnimated);
    if (places) glide(places, unshadowed(this.getNode()), this.props);
    this.#send(entering, isAnimated);
    for (const key of this.#leftKeys.splice(0)) this.invoke('left', key);
  }

  /** A member's element may have been made anew, as a Router has that of a new page. */
  #find(member: Member): Shown | undefined {
    const view = member.child.type ? this.findRef(member.name) : undefined;
    const element = view && (View.prototype.getNode.call(view) as HTMLElement);
    if (element && this.#shown.get(member)?.element !== element) this.#shown.set(member, { element });
    return this.#shown.get(member);
  }

  #send(travellers: Map<Member, Traveller>, isAnimated: boolean): void {
    let passages: Passage[] = [];
    try {
      if (isAnimated && travellers.size) passages = setOff([...travellers.values()], this.props);
    } catch (error) {
      escalate(this, error);
    }
    [...travellers.keys()].forEach((member, index) => {
      const shown = this.#shown.get(member) as Shown;
      const passage = passages[index];
      if (!passage) {
        this.#arrive(member, shown);
        return;
      }
      shown.passage = passage;
      void passage.finished.then(
        () => shown.passage === passage && this.#shown.get(member) === shown && this.#arrive(member, shown),
      );
    });
  }

  #arrive(member: Member, shown: Shown): void {
    if (member.isGone) {
      // It keeps its last looks until it is dropped.
      this.#done.add(member);
      requestRender(this);
      return;
    }
    shown.passage?.clear();
    shown.passage = undefined;
    if (this.#isSetUp && this.#shown.has(member)) this.invoke('entered', member.child.key);
  }
}
