import { isAscii, isUtf8 } from 'node:buffer';
import type { Problems } from '../model/diagnostic.ts';
import { iconv, isLegacyEncoding } from '../model/iconv.ts';
import { type EncodingClues, encodingsUsualFor, ownClues, plausibility } from './encodings.ts';

/** The UTF-16 or UTF-32 form that the bytes are in: by their mark, or else by where their zero bytes stand. */
function wideEncoding(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') return 'utf-32';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  const sample = bytes.subarray(0, 1024);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  const zeros = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 16 || Math.min(even, odd) * 4 > Math.max(even, odd)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

const WESTERN = 'Windows-1252';
const HINT = 'save it as UTF-8, or name its encoding in the "encoding" setting';

/** A file's own word outranks the settings, and an encoding outranks a language. */
function legacyEncoding(bytes: Buffer, settings: EncodingClues): { name: string; by?: 'encoding' | 'lang' } {
  const own = ownClues(bytes);
  const named = [own.encoding, settings.encoding].find((name) => name && isLegacyEncoding(name));
  if (named) return { name: named, by: 'encoding' };
  const [best] = encodingsUsualFor(own.lang ?? settings.lang)
    .map((name) => ({ name, score: plausibility(iconv().decode(bytes, name)) }))
    .sort((a, b) => b.score - a.score);
  return best ? { name: best.name, by: 'lang' } : { name: WESTERN };
}

/** Characters of UTF-8 beyond ASCII, in bytes that were read as Latin-1. */
const UTF8_RUN = /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)/;

/** A line in Windows-1252. If most of it is UTF-8, as where one character was pasted in, that part is kept. */
function westernLine(line: Buffer): string {
  const parts = line
    .toString('latin1')
    .split(UTF8_RUN)
    .map((part) => Buffer.from(part, 'latin1'));
  const others = parts.filter((part) => !isAscii(part));
  const isMostlyUtf8 = others.filter((part) => isUtf8(part)).length * 2 > others.length;
  return parts.map((part) => (isMostlyUtf8 && isUtf8(part) ? part.toString() : iconv().decode(part, WESTERN))).join('');
}

function legacyCharacters(bytes: Buffer, file: string, problems: Problems, settings: EncodingClues): string {
  const lines = bytes
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .split(/\r\r?\n|\r|\n/)
    .map((line) => Buffer.from(line, 'latin1'));
  const { name, by } = legacyEncoding(bytes, settings);
  // One pasted line should not garble a file that is otherwise UTF-8. But a short line of Chinese can look like UTF-8.
  const beyondAscii = lines.filter((line) => !isAscii(line));
  const isMixed = !by || beyondAscii.filter((line) => isUtf8(line)).length * 2 >= beyondAscii.length;
  const decodeLine = by ? (line: Buffer): string => iconv().decode(line, name) : westernLine;
  const texts = lines.map((line) => (isMixed && isUtf8(line) ? line.toString() : decodeLine(line)));

  const place = { file, line: lines.findIndex((line) => !isUtf8(line)) + 1 };
  const garbled = texts.findIndex((text) => text.includes('\ufffd')) + 1;
  if (!by) problems.warn(place, `the file is not UTF-8, so it was read as ${name}`, HINT);
  else if (garbled) problems.warn({ file, line: garbled }, `the file is neither UTF-8 nor valid ${name}`, HINT);
  else if (by === 'lang') problems.notice(place, 'not UTF-8, so read in an encoding that fits "lang"', HINT, name);
  return texts.join('\n');
}

/** The one decoder of all text files. The result has `\n` line ends, no byte-order mark and no NUL. */
export function decode(bytes: Buffer, file: string, problems: Problems, settings: EncodingClues = {}): string {
  const wide = wideEncoding(bytes);
  if (wide) return normalizeText(iconv().decode(bytes, wide));
  return normalizeText(isUtf8(bytes) ? bytes.toString() : legacyCharacters(bytes, file, problems, settings));
}

export function normalizeText(text: string): string {
  const unmarked = text.replace(/^\ufeff+/, '');
  const lines = unmarked.includes('\r') ? unmarked.replace(/\r\r?\n|\r/g, '\n') : unmarked;
  return lines.includes('\0') ? lines.replaceAll('\0', '\ufffd') : lines;
}
