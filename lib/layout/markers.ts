/** The attributes that hydratable HTML has and clean HTML has not. Hydration removes them. */

export const ROOT_MARKER = 'data-vw';

/** The state of a view that has `onPrefetch`. It is empty if the browser has to fetch for itself. */
export const STATE_MARKER = 'data-vw-state';
