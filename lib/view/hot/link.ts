/**
 * Any module with a subclass in it loads hot reload, even in a worker, where lit-html cannot load. So this folder
 * does not import `view.ts`. The development build of that file leaves here the one thing that is needed from it.
 */

import type { Core } from '../core.js';

export const link: { coreOf?: (view: object) => Core } = {};
