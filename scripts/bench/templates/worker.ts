import { readFileSync } from 'node:fs';
import { compile } from 'viewright/compiler';
import { interleave, median } from '../sampling.js';
import { data, type PageName } from './data.js';
import { engines, fixture } from './engines.js';

const COPIES = [10, 100, 1000];

export interface CompileTime {
  bytes: number;
  milliseconds: number;
}

function cpuMilliseconds(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Sends the page's HTML, and then answers each number with the time taken to render it that often. */
export function serve(engine: string, name: PageName): void {
  // Marko 5 reads this as it loads. A plain assignment would be taken for the bundle's constant of that name.
  Object.assign(process.env, { NODE_ENV: 'production' });
  const page = engines[engine](name);
  const html = page(data);
  // Encoding a page makes the engine pay for joining its pieces, as it would on a socket.
  const socket = Buffer.alloc(2 * Buffer.byteLength(html));
  process.on('message', (count: number) => {
    const time = cpuMilliseconds(() => {
      for (let turn = 0; turn < count; turn++) socket.write(page(data));
    });
    process.send?.(time);
  });
  process.send?.(html);
}

export async function compileTimes(samples: number): Promise<CompileTime[]> {
  const path = fixture('marko-2/listing.marko');
  const sources = COPIES.map((copies) => readFileSync(path, 'utf8').repeat(copies));
  const times = await interleave(sources, { title: 'Compiling', warmups: 2, samples }, (source) =>
    cpuMilliseconds(() => compile(source, path)),
  );
  return sources.map((source, index) => ({ bytes: source.length, milliseconds: median(times[index]) }));
}
