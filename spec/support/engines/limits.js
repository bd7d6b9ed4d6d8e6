import { beforeEach } from 'vitest';

/** 'chromium', 'firefox' or 'webkit': the engine that this run of the spec drives. */
export const engine = process.env.SPEC_ENGINE ?? 'chromium';

const NO_DEVTOOLS = "only Chromium's DevTools protocol simulates input methods and counts memory";

/** What each engine, or its driver, cannot do, and why. */
const LIMITS = {
  chromium: {},
  firefox: {
    devtools: NO_DEVTOOLS,
    touch: 'Playwright sends Firefox no touches',
    darkScheme: 'Playwright cannot emulate a colour scheme in Firefox',
    scriptsOff: 'Playwright cannot turn scripts off in Firefox',
  },
  webkit: {
    devtools: NO_DEVTOOLS,
    touch: "WebKitGTK's driver turns touches into mouse events",
    wheel: "WebKitGTK's driver takes wheel deltas for positions",
    darkScheme: "WebKitGTK's driver cannot emulate a colour scheme",
    narrowViewport: "WebKitGTK's window cannot be as narrow as a phone",
    scriptsOff: "WebKitGTK's driver needs scripts",
    moveBefore: 'WebKit has no moveBefore',
    nativeUndo: 'WebKitGTK has no key for undo in a field',
  },
};

let running;
beforeEach((context) => {
  running = context;
});

/** Ends the test as left out if the engine lacks the ability. The report lists it, with the reason. */
export function needs(ability) {
  if (!Object.values(LIMITS).some((limits) => ability in limits))
    throw new Error(`No engine lacks "${ability}". Add it to the table in ${import.meta.url}.`);
  if (ability in LIMITS[engine]) leaveOutIn(engine, LIMITS[engine][ability]);
}

/** The same, for a reason that concerns one test. */
export function leaveOutIn(name, reason) {
  if (name !== engine) return;
  if (!running) throw new Error(`Only a test can be left out, not a beforeAll hook: ${reason}.`);
  running.skip(reason);
}
