/** Runs in an app's own process: sends one page, then times as many as each message asks for. */
import { createProducts, type RenderPage } from './data.js';

export function answerWith(renderPage: RenderPage): void {
  const products = createProducts(100);
  const html = renderPage(products);
  const bytes = Buffer.alloc(Buffer.byteLength(html));

  process.on('message', (pages: number) => {
    const start = process.cpuUsage();
    for (let page = 0; page < pages; page++) bytes.write(renderPage(products));
    const { user, system } = process.cpuUsage(start);
    if (bytes.toString() !== html) throw new Error('The last page differs from the first.');
    process.send?.(pages / ((user + system) / 1e6));
  });
  process.send?.(html);
}
