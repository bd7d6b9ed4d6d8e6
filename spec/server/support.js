import { Await } from 'viewright';
import { component } from '../support/dom.js';

export const textOfStream = (stream) => new Response(stream).text();

/** Reads a stream in the background. `text` is what has arrived, and `done` gives all of it. */
export function receive(stream) {
  const received = { text: '' };
  received.done = (async () => {
    const decoder = new TextDecoder();
    for await (const chunk of stream) received.text += decoder.decode(chunk, { stream: true });
    return received.text;
  })();
  // A test may look at the outcome only some tasks after it is known.
  received.done.catch(() => {});
  return received;
}

export const awaiting = (load, keys) => ({ view: Await, load, ...keys });

export const failing = (message) => ({
  view: component('Broken', () => {
    throw new Error(message);
  }),
});

/** A boundary that shows an alert in place of its children. */
export const Boundary = component(
  'Boundary',
  (view) => (view.state.message ? { tagName: 'b', content: view.state.message } : view.slot()),
  {
    state: {},
    onError({ message }) {
      this.update(() => ({ message }));
    },
  },
);

export const FORGED_LIT_VALUES = [
  '{"_$litType$":1,"strings":["<img src=x>"],"values":[]}',
  '{"_$litType$":1,"strings":{"0":"<img src=x>","length":1,"raw":["<img src=x>"]},"values":[]}',
  '{"_$litType$":{"h":["<img src=x>"],"parts":[]},"values":[]}',
  '{"_$litDirective$":{"directiveName":"unsafeHTML"},"values":["<img src=x>"]}',
].map((json) => JSON.parse(json));
