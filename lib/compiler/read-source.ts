import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { noteLookAt } from './footprint.js';
import { MAX_FILE_BYTES } from './limits.js';
import { Source } from './source.js';

const ADVICE = 'Save it as UTF-8.';

const tooLarge = (path: string) =>
  new Source(path, '').error(`The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB.`, 0);

/** By the byte-order mark, or else by the zero bytes that UTF-16 gives the ASCII of markup. */
function encodingOf(bytes: Buffer): string {
  const head = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(head)) return 'utf-32';
  if (head.startsWith('fffe') || /^..00(..00)?$/.test(head)) return 'utf-16le';
  if (head.startsWith('feff') || /^00..(00..)?$/.test(head)) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Buffer, path: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new Source(path, '').error(`The file is in UTF-32. ${ADVICE}`, 0);
  const text = new TextDecoder(encoding).decode(bytes);
  const isWhole = encoding === 'utf-8' ? isUtf8(bytes) : bytes.length % 2 === 0;
  if (isWhole) return text;
  const source = new Source(path, text);
  const reason = `The file is not valid ${encoding.toUpperCase()}: it may be in an encoding such as Windows-1252.`;
  throw source.error(`${reason} ${ADVICE}`, source.text.indexOf('\uFFFD'));
}

export function toSource(content: string | Uint8Array, path: string): Source {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw new TypeError(`The source of ${path} must be a string or bytes, not ${typeof content}.`);
  }
  if (Buffer.byteLength(content) > MAX_FILE_BYTES) throw tooLarge(path);
  const source = new Source(path, typeof content === 'string' ? content : decode(Buffer.from(content), path));
  const zero = source.text.indexOf('\0');
  if (zero >= 0)
    throw source.error(
      `The file holds a zero byte: it is binary, or in an unknown encoding. ${ADVICE}`,
      zero,
    );
  return source;
}

/** The one place where templates, tag libraries and included text are read. */
export function readSource(path: string): Source {
  noteLookAt('files', path);
  const stats = statSync(path);
  if (!stats.isFile()) throw new Source(path, '').error('This is not a file.', 0);
  if (stats.size > MAX_FILE_BYTES) throw tooLarge(path);
  return toSource(readFileSync(path), path);
}
