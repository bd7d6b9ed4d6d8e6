/**
 * A view's life. Every change of `phase` and `goal` is in this file, for the browser, hydration and the server.
 *
 *   new > preparing > ready > built > entering > starting > live > leaving > stopping > parked
 *                                         ^-------------------------------------------------'
 *   From ready, built or parked: dying > ending > ended > destroyed
 *
 * `setup`, `teardown` and `destroy` only set the goal, and then take steps towards it. A step changes the phase
 * first, and then runs one hook or event. If that asks for another goal, the inner call carries on from that
 * phase, and the outer one finds nothing left to do. So hooks pair up and come in order, whoever calls what.
 */

import type { Core } from './core.js';
import { announce } from './dispatch.js';
import { afterCommit } from './scheduler.js';

export function initialize(core: Core): void {
  if (core.phase !== 'new') return;
  const outer = core.activity;
  core.phase = 'preparing';
  core.activity = 'staging';
  for (const helper of core.type.helpers) core.guard(() => helper(core.self as never));
  announce(core, 'before initialize');
  if (core.phase === 'preparing') {
    core.phase = 'ready';
    core.guard(core.self.onInitialize);
    announce(core, 'initialize');
  }
  core.activity = outer;
}

/** Its first render in a DOM begins. A view on a server, or one that hydration waits for, is never set up before. */
export function markBuilt(core: Core): void {
  if (core.phase === 'ready') core.phase = 'built';
}

/** Its constructor has thrown, so there is nothing to run a hook on. */
export function abandon(core: Core): void {
  core.goal = 'destroyed';
  release(core);
}

export const setup = (core: Core): void => moveTo(core, 'live');
export const teardown = (core: Core): void => moveTo(core, 'parked');
export const destroy = (core: Core): void => moveTo(core, 'destroyed');

function moveTo(core: Core, goal: Core['goal']): void {
  if (core.goal !== 'destroyed') core.goal = goal;
  while (step(core));
}

/** Returns false if the view is at rest. */
function step(core: Core): boolean {
  const { phase, goal, self } = core;
  switch (phase) {
    case 'entering':
      if (!moveChildren(core, goal === 'live' ? setup : teardown)) break;
      // One that is called back now has had no `onSetup`, and so gets no `onTeardown`.
      core.phase = goal === 'live' ? 'starting' : 'parked';
      if (goal === 'live') core.guard(self.onSetup);
      else core.tellFollowers();
      break;
    case 'starting':
      core.phase = 'live';
      announce(core, 'setup');
      break;
    case 'live':
      if (goal === 'live') return false;
      core.phase = 'leaving';
      core.tellFollowers();
      announce(core, 'before teardown');
      break;
    case 'leaving':
      if (!moveChildren(core, teardown)) break;
      core.phase = 'stopping';
      core.guard(self.onTeardown);
      break;
    case 'stopping':
      core.phase = 'parked';
      announce(core, 'teardown');
      break;
    case 'dying':
      core.phase = 'ending';
      core.guard(self.onDestroy);
      break;
    case 'ending':
      end(core);
      break;
    case 'ended':
    case 'destroyed':
      return false;
    default:
      if (goal === 'destroyed') {
        // One that has had no `onInitialize` gets no `onDestroy`.
        core.phase = phase === 'new' || phase === 'preparing' ? 'ending' : 'dying';
        announce(core, 'before destroy');
      } else if (goal === 'live' && (phase === 'built' || phase === 'parked')) {
        core.phase = 'entering';
        core.tellFollowers();
        announce(core, 'before setup');
      } else return false;
  }
  return true;
}

/** Returns false if a child's hook has moved the view itself on. */
function moveChildren(core: Core, move: (child: Core) => void): boolean {
  const { phase, children } = core;
  if (children) {
    for (const child of children) {
      move(child);
      if (core.phase !== phase) return false;
    }
  }
  return true;
}

function end(core: Core): void {
  core.phase = 'ended';
  core.surface?.end();
  core.children?.forEach(destroyLeftover);
  announce(core, 'destroy');
  release(core);
}

/** A child that belongs to another owner may yet be given a new parent by the render under way. */
function destroyLeftover(child: Core): void {
  if (child.author === child.parent) destroy(child);
  else afterCommit(() => child.parent?.isDying && destroy(child));
}

function release(core: Core): void {
  core.phase = 'destroyed';
  // A parent that is ending lets go of all its children at once.
  if (core.parent?.phase !== 'ended') core.parent?.children?.delete(core);
  core.parent?.added?.delete(core);
  core.children =
    core.subscriptions =
    core.listeners =
    core.slots =
    core.givenHost =
    core.host =
    core.staged =
    core.lastViews =
      undefined;
}
