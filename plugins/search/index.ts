export { catalogFile } from './catalog.ts';
export type { About } from './count-terms.ts';
export type { IndexedPage, IndexJob, IndexMemo } from './index-part.ts';
export { pageText } from './page-text.ts';
export { type TermPart, termPart } from './term-part.ts';
export { textPart } from './text-part.ts';
