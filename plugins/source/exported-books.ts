import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { BOOK_MARK, isBookFormat } from '../../config/formats.ts';

const TAIL_BYTES = 128;

export function isExportedBook(file: string): boolean {
  if (!isBookFormat(file.slice(file.lastIndexOf('.') + 1).toLowerCase())) return false;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const tail = Buffer.alloc(TAIL_BYTES);
    readSync(descriptor, tail, 0, TAIL_BYTES, Math.max(0, fstatSync(descriptor).size - TAIL_BYTES));
    return tail.includes(BOOK_MARK);
  } catch {
    // Copying it reports why it cannot be read.
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
