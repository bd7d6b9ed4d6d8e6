/** Makes both kinds of app with the packed package's command, and uses them as their README says. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { root } from '../../scripts/project.js';
import { expectAccessible } from '../support/accessible.js';
import { openUrl, takeErrors } from '../support/browser.js';
import { env, run } from '../support/commands.js';
import { temporaryFolders } from '../support/temporary-folders.js';
import { copyWorkingTree } from './consumer.js';

vi.setConfig({ testTimeout: 120_000 });

const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund'];
const newFolder = temporaryFolders();
const apps = { server: join(newFolder(), "Zoë's App (2)"), browser: newFolder() };
const read = (...path) => readFileSync(join(...path), 'utf8');

beforeAll(async () => {
  const clone = await copyWorkingTree(newFolder());
  symlinkSync(join(root, 'node_modules'), join(clone, 'node_modules'), 'junction');
  const tarball = join(clone, (await run('npm', ['pack', '--silent'], clone)).trim().split('\n').at(-1));
  const maker = newFolder();
  await run('tar', ['-xzf', tarball], maker);
  symlinkSync(join(root, 'node_modules'), join(maker, 'node_modules'), 'junction');
  const command = join(maker, 'package/dist/production/bin.js');
  await run(process.execPath, [command, 'create', apps.server, '--server'], maker);
  await run(process.execPath, [command, 'create', '.'], apps.browser);
  // The apps must outlive the copy that made them.
  for (const folder of [clone, maker]) rmSync(folder, { recursive: true });
  await run('npm', ['install', ...QUIETLY], apps.server);
}, 600_000);

/** Runs a script that serves, on a free port of the loopback address. */
async function serve(app, script) {
  const args = ['run', script, '--', '--host', '127.0.0.1', '--port', '0'];
  // Vitest sets TEST, under which srvx does not say where it listens.
  const child = spawn('npm', args, { cwd: app, env: { ...env, TEST: undefined }, detached: true });
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const log = () => stripVTControlCharacters(output);
  const stop = async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    await closed;
  };
  const address = () => log().match(/http:\/\/127\.0\.0\.1:\d+\//)?.[0] ?? expect.fail(log());
  try {
    return { url: await vi.waitFor(address, 60_000), log, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** The router puts a key in history once the app runs. */
const untilLive = (page) => page.waitForFunction(() => history.state !== null);

async function open(url, options) {
  const page = await openUrl('about:blank', options);
  const warnings = [];
  page.on('console', (message) => {
    if (message.type() === 'warning' && !/^Lit is in dev mode/.test(message.text()))
      warnings.push(message.text());
  });
  await page.goto(url);
  return { page, warnings };
}

/** Changes an app's files until the test ends. */
function edit(app, files) {
  for (const [name, change] of Object.entries(files)) {
    const file = join(app, name);
    const before = existsSync(file) ? read(file) : undefined;
    writeFileSync(file, typeof change === 'function' ? change(before) : change);
    onTestFinished(() => (before === undefined ? rmSync(file) : writeFileSync(file, before)));
  }
}

function itWorksInABrowser(server) {
  it('ticks and adds tasks, and goes from page to page', async () => {
    const { page, warnings } = await open(server().url, { viewport: { width: 360, height: 640 } });
    await untilLive(page);
    await page.getByLabel('Run npm test').check();
    await page.getByLabel('New task').fill('<b>Ship</b>');
    await page.keyboard.press('Enter');
    await expect.poll(() => page.textContent('[role=status]')).toBe('2 of 4 done');
    expect(await page.inputValue('.field')).toBe('');
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Tips' }).click();
    await page.getByText('A layout is a tree').waitFor();
    expect([await page.title(), await page.textContent('[aria-current]')]).toEqual(['Tips', 'Tips']);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expectAccessible(page);

    await page.goBack();
    await page.getByLabel('<b>Ship</b>').waitFor();
    expect([await page.title(), warnings]).toEqual(['Tasks', []]);
  });
}

function itRendersOnTheServer(server) {
  it.each([
    ['', 200, 'Tasks'],
    ['tips?from=menu', 200, 'Tips'],
    ['no/such/page', 404, 'Page not found'],
    ['assets/gone.js', 404, 'Page not found'],
  ])('answers /%s with %i', async (path, status, title) => {
    const response = await fetch(server().url + path);
    expect([response.status, response.headers.get('content-type')]).toEqual([
      status,
      'text/html; charset=utf-8',
    ]);
    expect(await response.text()).toContain(`<h1>${title}</h1>`);
  });

  it('serves public files', async () => {
    expect(await (await fetch(`${server().url}icon.svg`)).text()).toBe(read(apps.server, 'public/icon.svg'));
  });

  it('sends the heading before the slow part', async () => {
    const { body } = await fetch(`${server().url}tips`);
    let html = '';
    const stages = [];
    for await (const text of body.pipeThrough(new TextDecoderStream())) {
      html += text;
      stages.push([html.includes('<h1>Tips</h1>'), html.includes('A layout is a tree')]);
    }
    expect(stages).toContainEqual([true, false]);
    expect(stages.at(-1)).toEqual([true, true]);
  });

  it('is styled with no script', async () => {
    const { page } = await open(server().url, { javaScriptEnabled: false });
    expect(await page.$eval('.card', (card) => getComputedStyle(card).borderRadius)).toBe('12px');
    await page.close();
  });

  it.each(['', 'tips', 'nowhere'])("keeps the server's elements of /%s, with no warning", async (path) => {
    const { page, warnings } = await open('about:blank');
    await page.addInitScript(() => {
      // The document is whole, and its modules have yet to run.
      document.addEventListener(
        'readystatechange',
        () => (window.sent ??= [...document.querySelectorAll('body *')]),
      );
    });
    await page.goto(server().url + path);
    await untilLive(page);
    const kept = await page.evaluate(() => window.sent.map(({ isConnected }) => isConnected));
    expect([kept.length > 5, kept.every(Boolean), warnings]).toEqual([true, true, []]);
    expect(await takeErrors(page)).toEqual(path === 'nowhere' ? [expect.stringContaining('404')] : []);
  });
}

function describeServing(kind, script, tests) {
  describe(`npm run ${script}`, () => {
    let server;
    beforeAll(async () => {
      if (script !== 'dev') await run('npm', ['run', 'build'], apps[kind]);
      server = await serve(apps[kind], script);
    });
    afterAll(() => server?.stop());
    itWorksInABrowser(() => server);
    if (kind === 'server') itRendersOnTheServer(() => server);
    tests?.(() => server);
  });
}

function itIsAProject(kind) {
  it('passes its test', async () => {
    expect(stripVTControlCharacters(await run('npm', ['test'], apps[kind]))).toMatch(/Tests +1 passed/);
  });

  it('has one copy of Viewright, lit-html and immer', () => {
    const paths = Object.keys(JSON.parse(read(apps[kind], 'package-lock.json')).packages);
    expect(paths.filter((path) => /\/(viewright|lit-html|immer)$/.test(path))).toEqual(
      ['immer', 'lit-html', 'viewright'].map((name) => `node_modules/${name}`),
    );
  });

  it('has a .gitignore', () => {
    expect(read(apps[kind], '.gitignore')).toContain('node_modules/');
  });
}

/** A lazy page with a CSS module. */
const STYLED_PAGE = {
  'src/late.module.css': '.late { letter-spacing: 3px; } .late::after { content: "</style>"; }',
  'src/late.ts': `import styles from './late.module.css';
    export const late = { tagName: 'h1', className: styles.late, content: 'Late' };`,
  'src/app.ts': (code) =>
    code.replace("'/tips':", "'/late': async () => (await import('./late.js')).late,\n'/tips':"),
};

async function expectStyledPage(url) {
  const { page } = await open(`${url}late`, { javaScriptEnabled: false });
  const styles = await page.$eval('h1', (h1) => [
    getComputedStyle(h1).letterSpacing,
    getComputedStyle(h1, '::after').content,
  ]);
  await page.close();
  expect(styles).toEqual(['3px', '"</style>"']);
}

describe('an app with a server', () => {
  itIsAProject('server');

  describeServing('server', 'dev', (server) => {
    // Vite's watcher drops a change that comes right after another to the same file.
    beforeEach(() => setTimeout(300));

    const textAt = async (path) => (await fetch(server().url + path)).text();

    it("writes a lazy page's styles into the head, and follows its edits", async () => {
      edit(apps.server, STYLED_PAGE);
      await expect.poll(() => textAt('late')).toContain('Late</h1>');
      await expectStyledPage(server().url);
      writeFileSync(join(apps.server, 'src/late.ts'), STYLED_PAGE['src/late.ts'].replace('Late', 'Later'));
      await expect.poll(() => textAt('late')).toContain('Later</h1>');
    });

    it('shows an error of the server, and recovers at the next edit', async () => {
      const file = join(apps.server, 'src/server.ts');
      const good = read(file);
      edit(apps.server, {
        'src/server.ts': good.replace('  return', "  throw new Error('No database');\n  return"),
      });
      await expect.poll(async () => (await fetch(server().url)).status).toBe(500);
      const { page } = await open('about:blank');
      const connected = page.waitForEvent('console', (message) => message.text().includes('connected'));
      await page.goto(server().url);
      await page.getByText('No database').first().waitFor();
      await connected;
      expect(server().log()).toMatch(/server\.ts:6:9/);
      writeFileSync(file, good);
      await page.getByRole('heading', { name: 'Tasks' }).waitFor();
      expect(await takeErrors(page)).toEqual([expect.stringContaining('500')]);
    });

    it("passes on a request's method, headers and body, and each cookie of the response", async () => {
      edit(apps.server, {
        'src/server.ts': `export default async (request: Request) =>
          new Response([request.method, request.url, request.headers.get('x-name'), await request.text()].join(' '), {
            status: 201, headers: [['set-cookie', 'a=1'], ['set-cookie', 'b=2']] });`,
      });
      await expect.poll(() => textAt('')).toMatch(/^GET/);
      const url = `${server().url}api?q=1`;
      const response = await fetch(url, { method: 'POST', headers: { 'x-name': 'Ada' }, body: 'é' });
      expect([response.status, response.headers.getSetCookie(), await response.text()]).toEqual([
        201,
        ['a=1', 'b=2'],
        `POST ${url} Ada é`,
      ]);
    });

    it.each([
      ['index.html', '<title>Tasks</title>', 'index.html must have one'],
      ['src/server.ts', 'export const render = 1;', 'must have a default export'],
      ['src/server.ts', 'export default () => "Hello";', 'must return a Response'],
    ])('says what is wrong when %s is %s', async (name, text, reason) => {
      edit(apps.server, { [name]: text });
      await expect.poll(() => textAt('')).toContain(reason);
    });
  });

  describeServing('server', 'start', (server) => {
    it('is optimised, and needs no Vite', () => {
      const built = read(apps.server, 'dist/server/index.js');
      expect(built).toContain('viewright/preplan');
      expect(built).not.toMatch(/from "(vite|viewright\/vite|node:)/);
    });

    it.each(['package.json', 'server/index.js', '..%2fserver%2findex.js'])(
      'does not serve /%s',
      async (path) => {
        expect((await fetch(server().url + path)).status).toBe(404);
      },
    );
  });

  it('links the styles of a lazy page in a build, which vite preview serves', async () => {
    edit(apps.server, {
      ...STYLED_PAGE,
      'package.json': (text) => text.replace('"dev"', '"preview": "vite preview", "dev"'),
    });
    await run('npx', ['vite', 'build'], apps.server);
    const server = await serve(apps.server, 'preview');
    onTestFinished(server.stop);
    await expectStyledPage(server.url);
  });
});

describe('an app with no server', () => {
  // It takes over the other's packages, so that npm has only to remove what this one does not list.
  beforeAll(async () => {
    for (const name of ['node_modules', 'package-lock.json'])
      renameSync(join(apps.server, name), join(apps.browser, name));
    await run('npm', ['install', ...QUIETLY], apps.browser);
  });

  itIsAProject('browser');
  describeServing('browser', 'dev');
  describeServing('browser', 'preview', () => {
    it('is optimised', () => {
      const assets = join(apps.browser, 'dist/assets');
      const script = readdirSync(assets).find((name) => name.endsWith('.js'));
      expect(/tagName:.label.,for:[\w$]+\[0\]/.test(read(assets, script))).toBe(true);
    });
  });

  it('does not build with a misspelt method', async () => {
    edit(apps.browser, { 'src/app.ts': (code) => code.replace("ontoggled: 'toggle'", "ontoggled: 'togle'") });
    await expect(run('npm', ['run', 'build'], apps.browser)).rejects.toThrow(/src\/app\.ts.*togle/s);
  });

  it('can make another app with the copy that it has', async () => {
    const next = join(newFolder(), 'next');
    mkdirSync(next);
    await run('npx', ['viewright', 'create', next], apps.browser);
    expect(read(next, 'src/app.ts')).toBe(read(apps.browser, 'src/app.ts'));
    const tarballOf = (app) => readFileSync(join(app, 'vendor', readdirSync(join(app, 'vendor'))[0]));
    expect(tarballOf(next).equals(tarballOf(apps.browser))).toBe(true);
  });
});
