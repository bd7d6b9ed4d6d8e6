import { EventEmitter } from 'node:events';
import { Container, type Layout } from 'viewright';
import { interleave, median } from '../sampling.js';

const CALLS = 200_000;
const PARENTS = 10;

/** Every listener adds its argument here and every sample checks the sum, so no call can be optimised away. */
let received = 0;
function receive(amount: number): void {
  received += amount;
}

class Sender extends Container<{ events: { invoked: [amount: number]; fired: [amount: number] } }> {
  static events = ['invoked', 'fired'];
}

class Owner extends Container {
  declare refs: { sender: Sender };

  render() {
    let layout: Layout = { view: Sender, ref: 'sender', oninvoked: 'receive' };
    for (let parents = 1; parents < PARENTS; parents++) layout = { view: Container, childViews: layout };
    this.setLayout(layout);
  }

  receive(amount: number) {
    received += amount;
  }
}

/** The median nanoseconds of emit, invoke, emit on each of a chain of emitters, and fire. */
export async function measure(samples: number): Promise<number[]> {
  const owner = new Owner().placeIn(document.body);
  owner.on('fired', receive);
  const { sender } = owner.refs;
  const emitter = new EventEmitter().on('invoked', receive);
  const chain = Array.from({ length: PARENTS + 1 }, () => new EventEmitter());
  chain[PARENTS].on('fired', receive);

  // A loop each, so that none shares a call site with another.
  const loops = [
    () => {
      for (let call = 0; call < CALLS; call++) emitter.emit('invoked', call & 1);
    },
    () => {
      for (let call = 0; call < CALLS; call++) sender.invoke('invoked', call & 1);
    },
    () => {
      for (let call = 0; call < CALLS; call++) for (const link of chain) link.emit('fired', call & 1);
    },
    () => {
      for (let call = 0; call < CALLS; call++) sender.fire('fired', call & 1);
    },
  ];
  const times = await interleave(loops, { title: 'Events', warmups: 3, samples }, (loop) => {
    received = 0;
    const start = performance.now();
    loop();
    const time = performance.now() - start;
    if (received !== CALLS / 2) throw new Error(`The listener's sum is ${received}, not ${CALLS / 2}.`);
    return (time * 1e6) / CALLS;
  });
  return times.map(median);
}
