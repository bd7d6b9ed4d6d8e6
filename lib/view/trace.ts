import { type Route, tracers } from '../events/trace.js';
import type { View } from './view.js';

export type EventRoute = Route<View>;

/**
 * Reports the route of each view event, and of each DOM event that reaches a listener. Returns the function
 * that stops it. In the production build it reports nothing.
 */
export function trace(listener: (route: EventRoute) => void): () => void {
  const tracer = (route: Route) => listener(route as EventRoute);
  if (__DEV__) tracers.add(tracer);
  return () => {
    if (__DEV__) tracers.delete(tracer);
  };
}
