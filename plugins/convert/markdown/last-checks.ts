// For a directive that can judge its arguments only when it has seen the rest of the document.
import { type Document, type Extension, perDocument } from '../context.ts';
import { documentRule } from './rules.ts';

const checksOf = perDocument((): (() => void)[] => []);

export function checkLast(document: Document, check: () => void): void {
  checksOf(document).push(check);
}

export const lastChecks: Extension = (md) =>
  md.core.ruler.push(
    'last_checks',
    documentRule((_, document) => {
      for (const check of checksOf(document).splice(0)) check();
    }),
  );
