import type { Callable, Settled, Unchecked } from './typing.js';

/** A native event, as a layout's listener gets it. `Current` is the element that listens, where that is known. */
export type DomEvent<Native extends Event = Event, Current = Unchecked> = Native & {
  readonly currentTarget: Current;
  getRawEvent(): Native;
};

export type Direction = 'left' | 'right' | 'up' | 'down';

/** In CSS pixels of the viewport, and pixels a millisecond. For a pinch, of the point between the fingers. */
export interface Motion {
  readonly x: number;
  readonly y: number;
  /** Since the gesture began. */
  readonly deltaX: number;
  readonly deltaY: number;
  readonly distance: number;
  /** Of the whole movement, if there has been any. */
  readonly direction: Direction | undefined;
  readonly velocityX: number;
  readonly velocityY: number;
  readonly velocity: number;
}

export interface GestureEvent extends Event, Motion {
  /** `touch`, `mouse`, `pen`, or `keyboard` for a tap that no pointer made. */
  readonly pointerType: string;
  /** `cancel` ends a pan or pinch that the user did not finish. */
  readonly phase: 'start' | 'move' | 'end' | 'cancel';
  /** How far apart the fingers of a pinch are, over how far they were at first. */
  readonly scale: number;
}

export type GestureName =
  'tap' | 'doubletap' | 'longpress' | 'panstart' | 'pan' | 'panend' | 'swipe' | 'pinch';

export interface DomEvents extends Omit<HTMLElementEventMap, 'input'>, Record<GestureName, GestureEvent> {
  input: InputEvent;
}

export type { LifecycleEvent } from './names.js';

/** The arguments of each of a view's events, by name. */
export type EventMap = { [name: string]: readonly unknown[] };

export type MethodName<Owner, Among extends keyof Owner> = {
  [Name in Among & string]: Settled<NonNullable<Owner[Name]> extends Callable ? Name : never, Name, Name>;
}[Among & string];

/** Only a type: it tells the checker that a prop is a listener, and what that listener is called with. */
export declare const heard: unique symbol;

/**
 * A method name, a function, or one of the two followed by bound arguments. A prop of this type is checked
 * against the owner of the layout that gives it.
 */
export type Listener<Args extends readonly unknown[] = Unchecked[]> =
  (string & { readonly [heard]?: Args }) | ((...args: Args) => void) | readonly unknown[];

/** `'onkeydown.ctrl.enter'` gives `'keydown'`. */
export type EventName<Key> = Key extends `on${infer Name}.${string}`
  ? Name
  : Key extends `on${infer Name}`
    ? Name
    : never;
