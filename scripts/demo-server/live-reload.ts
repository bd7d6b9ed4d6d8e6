import { unwatchFile, watchFile } from 'node:fs';
import type { ServerResponse } from 'node:http';

export const LIVE_RELOAD_PATH = '/.live-reload';

// Only a visible tab listens: browsers allow six connections to a host, and each listener holds one.
const CLIENT = `<script type="module">
let changes;
function follow() {
  changes?.close();
  if (document.hidden) return;
  changes = new EventSource('${LIVE_RELOAD_PATH}');
  changes.onmessage = ({ data }) => data === 'VERSION' || location.reload();
}
document.addEventListener('visibilitychange', follow);
follow();
</script>
`;

/** Tells open pages the current version of the sources. A page served at another version reloads. */
export class LiveReload {
  readonly #pages = new Set<ServerResponse>();
  readonly #files = new Set<string>();
  #version = Date.now();

  readonly announceChange = (): void => {
    this.#version++;
    for (const page of this.#pages) this.#tell(page);
  };

  addClientTo(html: string): string {
    return html + CLIENT.replace('VERSION', String(this.#version));
  }

  /** For a page that a demo streams itself. One with a fixed length or a content security policy is left alone. */
  addClientAtEndOf(response: ServerResponse): void {
    const client = this.addClientTo('');
    const end = response.end.bind(response) as (...args: unknown[]) => ServerResponse;
    response.end = (...args: unknown[]) => {
      const isPage = String(response.getHeader('content-type')).startsWith('text/html');
      const isSealed = response.hasHeader('content-length') || response.hasHeader('content-security-policy');
      if (!isPage || isSealed || response.writableEnded) return end(...args);
      const [last, encoding] = args.filter((argument) => typeof argument !== 'function');
      if (last) response.write(last, encoding as BufferEncoding);
      return end(
        client,
        args.find((argument) => typeof argument === 'function'),
      );
    };
  }

  connect(page: ServerResponse): void {
    page.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    page.on('close', () => this.#pages.delete(page));
    this.#pages.add(page);
    this.#tell(page);
  }

  /** Polls, because a watch on the file itself is lost when an editor saves by replacing it. */
  watch(file: string): void {
    if (this.#files.has(file)) return;
    this.#files.add(file);
    watchFile(file, { interval: 200 }, this.announceChange);
  }

  dispose(): void {
    for (const file of this.#files) unwatchFile(file, this.announceChange);
  }

  #tell(page: ServerResponse): void {
    page.write(`data: ${this.#version}\n\n`);
  }
}
