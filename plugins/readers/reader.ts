import type { Read } from '../convert/page.ts';

export interface Reader {
  name: string;
  reads(path: string, text: () => string): boolean;
  /** May be loaded on demand. Markdown has none, since the converter reads that by itself. */
  read?(): Read;
}
