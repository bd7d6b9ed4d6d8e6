import { createServer } from 'node:http';
import { type CDPSession, chromium, type Page } from 'playwright-core';
import { DISABLED_FEATURES, ensureChromium } from '../chromium.js';
import { listen } from '../listen.js';

/** Cross-origin isolation takes performance.now() from steps of 100 µs to steps of 5 µs. */
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

export interface BenchBrowser {
  name: string;
  /** Runs a bundle on a page with an empty `main`, in a process and a heap of its own. */
  open(code: string, css?: string): Promise<Page>;
}

export async function withBrowser<T>(use: (browser: BenchBrowser) => Promise<T>): Promise<T> {
  const files = new Map<string, { type: string; body: string }>();
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: ['--js-flags=--expose-gc', '--disable-quic', `--disable-features=${DISABLED_FEATURES}`],
  });
  const server = await listen(
    createServer((request, response) => {
      const file = files.get(request.url ?? '');
      if (!file) response.writeHead(404).end();
      else
        response
          .writeHead(200, { ...ISOLATION, 'content-type': `${file.type}; charset=utf-8` })
          .end(file.body);
    }),
  );

  async function open(code: string, css = ''): Promise<Page> {
    const path = `/${files.size}`;
    const html = `<!doctype html><style>${css}</style><main></main><script type="module" src="${path}.js"></script>`;
    files.set(path, { type: 'text/html', body: html });
    files.set(`${path}.js`, { type: 'text/javascript', body: code });

    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.goto(new URL(path, server.url).href);
    if (!(await evaluate(page, 'crossOriginIsolated')))
      throw new Error('The page is not cross-origin isolated.');
    return page;
  }

  try {
    return await use({ name: `Chromium ${browser.version()}`, open });
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

const sessions = new WeakMap<Page, CDPSession>();

export async function sessionOf(page: Page): Promise<CDPSession> {
  const session = sessions.get(page) ?? (await page.context().newCDPSession(page));
  sessions.set(page, session);
  return session;
}

/** Unlike page.evaluate, this puts no script of Playwright's in the page, where heaps and profiles would count it. */
export async function evaluate<T>(page: Page, expression: string): Promise<T> {
  const session = await sessionOf(page);
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
    expression,
    awaitPromise: true,
    returnByValue: true,
  });
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
  return result.value;
}

/** The bytes of the JavaScript heap that survive garbage collection. */
export async function heapOf(page: Page): Promise<number> {
  const session = await sessionOf(page);
  // A DOM node and its wrapper can take more than one collection to go.
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  return usedSize;
}
