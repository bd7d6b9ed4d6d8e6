/** A production build plans a literal only once it has been used a few times. Few specs render that often. */
import { preplan as patientPreplan } from '../../lib/preplan.js';

const USES = 10;

export function preplan(build, method) {
  const site = patientPreplan(build, method);
  let isWarm = false;
  return (view, values) => {
    if (!isWarm) for (let use = 0; use < USES; use++) site(false, values);
    isWarm = true;
    return site(view, values);
  };
}
