import { spawn } from 'node:child_process';
import { root } from '../project.js';
import { bundle } from './bundle.js';

/** The CommonJS packages in a bundle need this for Node's own modules. */
const REQUIRE = `const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);`;

export interface NodeProgram {
  /** What the program first passed to `process.send`. */
  greeting: unknown;
  /** Sends a message, and resolves to the program's next. */
  ask<Reply>(message: number): Promise<Reply>;
  stop(): void;
}

/** Bundles `source` for production, and runs it in a process and a heap of its own. */
export async function startInNode(source: string, optimize = false): Promise<NodeProgram> {
  const { code } = await bundle(source, { optimize, platform: 'node', banner: { js: REQUIRE } });
  const child = spawn(process.execPath, ['--input-type=module'], {
    cwd: root,
    stdio: ['pipe', 'inherit', 'inherit', 'ipc'],
  });
  const ended = new Promise<never>((_, reject) => {
    child.on('close', (status) => reject(new Error(`A benchmark's process ended with status ${status}.`)));
  });
  const next = <Reply>() =>
    Promise.race([new Promise<Reply>((resolve) => child.once('message', resolve)), ended]);

  child.stdin?.end(code);
  return {
    greeting: await next(),
    ask(message) {
      child.send(message);
      return next();
    },
    stop: () => child.kill(),
  };
}

/** The value of `expression`, after `imports`, in such a process. */
export async function evaluateInNode<Value>(imports: string, expression: string): Promise<Value> {
  const { greeting, stop } = await startInNode(`${imports}; process.send(await ${expression});`);
  stop();
  return greeting as Value;
}
