import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { findWebKit } from '../../../../scripts/engines.js';
import { listen } from '../../../../scripts/listen.js';
import { root } from '../../../../scripts/project.js';
import { until } from './until.js';

const TIMEOUT = 60_000;

// The shell ends its process group once its input closes, which happens however this process ends.
const TETHER = '("$@"; kill 0) & exec >&-; read _; kill 0';

function startTethered(command, env) {
  const child = spawn('/bin/sh', ['-c', TETHER, 'sh', ...command], { env, detached: true });
  const exit = once(child, 'exit');
  const program = { output: '', problems: '' };
  child.stdout.on('data', (chunk) => (program.output += chunk));
  child.stderr.on('data', (chunk) => (program.problems += chunk));
  return Object.assign(program, {
    /** Resolves to the first truthy result of `probe`. */
    ready: (probe) =>
      until(
        () => {
          if (child.signalCode) throw new Error(`${command[0]} did not start:\n${program.problems}`);
          return probe();
        },
        TIMEOUT,
        () => `${command[0]} to start:\n${program.problems}`,
      ),
    async stop() {
      child.stdin.destroy();
      await exit;
    },
  });
}

async function freeAddress() {
  const { url, close } = await listen(createServer());
  await close();
  return new URL(url);
}

async function request(url, method, body) {
  const text = method === 'POST' ? JSON.stringify(body ?? {}) : null;
  const signal = AbortSignal.timeout(TIMEOUT);
  const response = await fetch(url, { method, body: text, signal }).catch((cause) => {
    throw new Error(`WebKit did not answer ${method} ${url} ${text?.slice(0, 300) ?? ''}`, { cause });
  });
  const { value } = await response.json();
  if (response.ok) return value;
  throw Object.assign(new Error(`WebKit: ${value.error}: ${value.message}`), { code: value.error });
}

/** A virtual display and a WebDriver server on it, which serves one session at a time. */
export async function startDriver() {
  const { driver, xvfb } = findWebKit();
  const programs = [];
  const start = (command, env) => programs[programs.push(startTethered(command, env)) - 1];

  async function close() {
    for (const program of programs.toReversed()) await program.stop();
  }

  try {
    const display = start([xvfb, '-displayfd', '1', '-screen', '0', '1920x1200x24', '-noreset'], process.env);
    const number = await display.ready(() => display.output.match(/^(\d+)\n/)?.[1]);
    const address = await freeAddress();
    const server = start([driver, `--host=${address.hostname}`, `--port=${address.port}`], {
      PATH: process.env.PATH,
      // For its caches alone: an automated session stores nothing.
      HOME: join(root, '.cache/webkit'),
      LANG: 'C.UTF-8',
      DISPLAY: `:${number}`,
      // GTK would start a session bus, which outlives it.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
      // With no graphics card, compositing is emulated at great cost.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      WEBKIT_DISABLE_DMABUF_RENDERER: '1',
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
      GDK_GL: 'disable',
    });
    await server.ready(() => request(`${address}status`, 'GET').catch(() => false));
    return { newSession: (proxy) => newSession(address, proxy), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function newSession(address, proxy) {
  const alwaysMatch = {
    // Pages do their own waiting, so that a spec can act on one that is still loading.
    pageLoadStrategy: 'none',
    proxy: { proxyType: 'manual', httpProxy: new URL(proxy).host },
    timeouts: { script: TIMEOUT },
  };
  const { sessionId } = await request(`${address}session`, 'POST', { capabilities: { alwaysMatch } });
  const url = `${address}session/${sessionId}`;
  const post = (path, body) => request(`${url}/${path}`, 'POST', body);
  let current = await request(`${url}/window`, 'GET');
  let unused = current;
  let last = Promise.resolve();

  /** The driver has one current tab, and takes one command at a time. */
  function send(tab, method, path, body) {
    const result = last.then(async () => {
      if (tab !== current) await post('window', { handle: tab });
      current = tab;
      return request(`${url}/${path}`, method, body);
    });
    last = result.catch(() => {});
    return result;
  }

  return {
    /** Resolves to a function that sends a command to the new tab. */
    async newTab() {
      // In a window of its own, because a tab behind another gets no frames.
      const tab = unused ?? (await send(current, 'POST', 'window/new', { type: 'window' })).handle;
      unused = undefined;
      return (path, body, method = 'POST') => send(tab, method, path, body);
    },
    close: () => request(url, 'DELETE'),
  };
}
