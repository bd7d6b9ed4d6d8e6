/** What the optimiser's code imports. Builds that are out there call it as they were written, so it cannot change. */

export { preplan } from './view/preplan.js';
