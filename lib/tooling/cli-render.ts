import { resolve } from 'node:path';
import { loadTemplate } from '../compiler/loader.js';
import { readSource } from '../compiler/read-source.js';
import { CompileError, type Source } from '../compiler/source.js';
import { Template } from '../template/template.js';
import { describeFault } from './cli-faults.js';

/** Whether more text could still make this valid JSON. */
function beginsJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = / at position (\d+)( \(.*\))?$/.exec(message);
    return position ? Number(position[1]) >= text.length : message.startsWith('Unexpected end');
  }
}

/** JSON.parse does not always say where it stopped, so the longest start that it accepts is found by halving. */
function locateJsonFault(source: Source, { message }: SyntaxError): CompileError {
  let [accepted, refused] = [0, source.text.length + 1];
  while (refused - accepted > 1) {
    const middle = (accepted + refused) >> 1;
    if (beginsJson(source.text.slice(0, middle))) accepted = middle;
    else refused = middle;
  }
  const reason = message.replace(/( in JSON)? at position \d+.*$|, (\.{3})?".* is not valid JSON$/s, '');
  return source.error(`Invalid JSON: ${reason}.`, accepted);
}

function readData(path: string): object {
  const source = readSource(resolve(path));
  let data: unknown;
  try {
    data = JSON.parse(source.text);
  } catch (error) {
    throw locateJsonFault(source, error as SyntaxError);
  }
  if (typeof data === 'object' && data !== null) return data;
  throw source.error('The data must be a JSON object or array.', source.text.search(/\S/));
}

function readTemplate(path: string, strict: boolean): Template {
  const template: unknown = loadTemplate(path, { writeToDisk: false, strict });
  if (template instanceof Template) return template;
  throw new Error('A file with a class block is a view. Render it with viewright/server.');
}

/** An error thrown as a template runs is located by the first template in its stack. */
function locateRenderFault(error: unknown): unknown {
  if (error instanceof CompileError || !(error instanceof Error)) return error;
  const place = /^ +at (?:.*? \()?(.+\.(?:marko|html)):(\d+):(\d+)\)?$/m.exec(error.stack ?? '');
  if (!place) return error;
  const source = readSource(place[1]);
  return source.error(error.message, source.offsetOf(Number(place[2]), Number(place[3]) - 1));
}

function ignoreClosedPipe(error: Error & { code?: string }): void {
  if (error.code !== 'EPIPE') throw error;
}

/** Prints the whole page or none of it. */
export async function renderFile(
  path: string,
  dataPath: string | undefined,
  strict = false,
): Promise<boolean> {
  let data: object | undefined;
  try {
    if (dataPath) data = readData(dataPath);
  } catch (error) {
    console.error(describeFault(error, dataPath ?? path));
  }
  try {
    const template = readTemplate(path, strict);
    if (dataPath && !data) return false;
    const html = await template.render(data);
    process.stdout.on('error', ignoreClosedPipe);
    process.stdout.write(process.stdout.isTTY ? `${html}\n` : html);
    return true;
  } catch (error) {
    console.error(describeFault(locateRenderFault(error), path));
    return false;
  }
}
