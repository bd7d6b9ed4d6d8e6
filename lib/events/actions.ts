/**
 * One action of the user's sends several events: ticking a box sends `click`, `input` and `change`, and each
 * bubbles. Renders run between their listeners. One that wrote to the control would undo the edit before the
 * listener that stores it had heard of it. So such a write is postponed until the action is over.
 */

/** The events that were on their way when last looked at. `window.event` misses those in a shadow tree. */
let heard: WeakRef<Event>[] = [];
/** The events that have reached their last listener. */
const finished = new WeakSet<Event>();
const postponed = new Map<object, () => void>();

const underWay = (): Event[] =>
  [...new Set([...heard.map((event) => event.deref()), window.event])].filter(
    (event) => event?.eventPhase && !finished.has(event),
  ) as Event[];

/** What the user has typed in during this task. */
export let typedIn: Node | undefined;

export function noteEvent(event: Event): void {
  if (event.type === 'input') {
    typedIn = event.composedPath()[0] as Node;
    setTimeout(() => {
      typedIn = undefined;
    });
  }
  if (/^(click|input|change)$/.test(event.type))
    heard = [...heard.filter((each) => each.deref()?.eventPhase), new WeakRef(event)];
}

/** Typing ends with its `input` event. Any other edit goes on to `change`, which for a drag is much later. */
export const endsAction = ({ type, isTrusted, inputType }: Event & { inputType?: string }): boolean =>
  type === 'input' ? !isTrusted || (!!inputType && !inputType.includes('Replace')) : type === 'change';

function changes(event: Event, control: Element): boolean {
  const path = event.composedPath();
  const origin = path[0] as HTMLInputElement;
  const isEdit =
    event.type === 'click' ? /^(checkbox|radio)$/.test(origin.type) : /^(input|change)$/.test(event.type);
  const isSameGroup = origin.type === 'radio' && origin.name === (control as HTMLInputElement).name;
  return isEdit && (isSameGroup || path.includes(control) || origin.contains?.(control));
}

/** Makes the writes that were postponed. Each asks again whether it has to wait. */
export function catchUp(): void {
  const writes = [...postponed.values()];
  postponed.clear();
  for (const write of writes) write();
}

/**
 * Whether the user is changing `control`, or it `isHeld` for longer than an event. If so, `retry` is called
 * later, in place of any other that `writer` has left.
 */
export function postpone(control: Element, writer: object, retry: () => void, isHeld?: boolean): boolean {
  // Once a listener has stopped the last event of an action, nobody is left to hear it.
  const event = underWay().find((each) => changes(each, control) && !(endsAction(each) && each.cancelBubble));
  postponed.delete(writer);
  if (!event && !isHeld) return false;
  postponed.set(writer, retry);
  if (event) finishAfter(event);
  return true;
}

/** The page may be painted before a timer runs, so the timer is only for an action that is cut short. */
function finishAfter(event: Event): void {
  const top = event.composedPath().at(-1) as EventTarget;
  const finish = (arrived: Event) => {
    if (arrived !== event) return;
    finished.add(event);
    catchUp();
  };
  if (endsAction(event)) top.addEventListener(event.type, finish);
  setTimeout(() => {
    top.removeEventListener(event.type, finish);
    catchUp();
  });
}
