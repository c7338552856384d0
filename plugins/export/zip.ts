// Writes a zip archive with Node's own deflate. That of fflate takes a tenth of a whole export, and fflate accepts
// another only with sizes after the data, which `mimetype` may not have.
import { crc32, deflateRawSync } from 'node:zlib';
import { BOOK_MARK } from '../../config/formats.ts';

/** The files of an archive by their paths, in the order in which they are stored. */
export type Parts = Record<string, string | Uint8Array>;

/** Readers look for `mimetype` at a fixed offset, and pictures are compressed already. */
const STORED_AS_IS = /^mimetype$|\.(?:png|jpe?g|gif|webp)$/;

const SIGNATURE = { file: 0x04034b50, listing: 0x02014b50, end: 0x06054b50 };
const METHOD = { stored: 0, deflated: 8 };
const VERSION = 20;
const UTF8_NAME = 1 << 11;
/** 1 January 2000 at noon, as MS-DOS writes it. */
const FIXED = { date: (20 << 9) | (1 << 5) | 1, time: 12 << 11 };

/** Little-endian numbers of so many bytes each. */
function numbers(size: number, ...values: number[]): Buffer {
  const bytes = Buffer.alloc(size * values.length);
  for (const [index, value] of values.entries()) bytes.writeUIntLE(value, size * index, size);
  return bytes;
}

/** The same parts give the same bytes. */
export function zip(parts: Parts): Uint8Array {
  const files: Buffer[] = [];
  const listings: Buffer[] = [];
  let offset = 0;
  for (const [path, content] of Object.entries(parts)) {
    const name = Buffer.from(path);
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const method = STORED_AS_IS.test(path) ? METHOD.stored : METHOD.deflated;
    const data = method === METHOD.stored ? bytes : deflateRawSync(bytes);
    const header = [
      numbers(2, VERSION, name.length === path.length ? 0 : UTF8_NAME, method, FIXED.time, FIXED.date),
      numbers(4, crc32(bytes), data.length, bytes.length),
      numbers(2, name.length, 0),
    ];
    const file = Buffer.concat([numbers(4, SIGNATURE.file), ...header, name, data]);
    // No comment, disk number or attributes.
    const rest = [numbers(2, 0, 0, 0), numbers(4, 0, offset)];
    listings.push(Buffer.concat([numbers(4, SIGNATURE.listing), numbers(2, VERSION), ...header, ...rest, name]));
    files.push(file);
    offset += file.length;
  }
  const directory = Buffer.concat(listings);
  const counts = numbers(2, 0, 0, files.length, files.length);
  const end = [
    numbers(4, SIGNATURE.end),
    counts,
    numbers(4, directory.length, offset),
    numbers(2, BOOK_MARK.length),
    Buffer.from(BOOK_MARK),
  ];
  return Buffer.concat([...files, directory, ...end]);
}
