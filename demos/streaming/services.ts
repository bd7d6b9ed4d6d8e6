import { setTimeout as delay } from 'node:timers/promises';

export interface Report {
  headline: string;
  detail: string;
}

export interface Service {
  title: string;
  milliseconds: number;
  /** An async fragment's provider. The signal aborts if the visitor leaves first. */
  load(args: { signal: AbortSignal }, done: unknown): Promise<Report>;
}

/** Stands in for a slow back end. With no report, it fails. */
function service(title: string, milliseconds: number, report?: Report): Service {
  return {
    title,
    milliseconds,
    // A provider that declares one parameter would get a callback there, in place of its arguments.
    async load({ signal }, _done) {
      await delay(milliseconds, undefined, { signal });
      if (!report) throw new Error(`${title} is unavailable`);
      return report;
    },
  };
}

export const services: Service[] = [
  service('Weather', 500, { headline: '14 °C, clearing', detail: 'Wind south-west, force 3 to 4.' }),
  service('Ferries', 2000, { headline: 'Next at 10:40', detail: 'All three crossings are on time.' }),
  service('Tides', 200, { headline: 'High at 13:12', detail: '4.6 m, and rising towards springs.' }),
  service('Webcam', 1000),
];
