import type { ForeignFiles } from '../../source/dialect.ts';
import type { Adoption } from '../dialect.ts';
import { beside, literal, plainImages, sourceOf } from '../shared/adoption.ts';

export function adopt(file: string, files: ForeignFiles): Adoption {
  const loader = beside(file, 'index.html');
  return {
    source: sourceOf(file),
    brand: literal(files, loader, /\$docsify *= *\{[^{}]*?\bname: *(["'])(?<value>[^<\n]*?)\1/),
    tree: files.exists(beside(file, '_sidebar.md')) ? '_sidebar.md' : undefined,
    // That file only loads docsify, and would be the home page.
    exclude: files.exists(loader) ? ['/index.html'] : undefined,
    markdown: plainImages('docsify'),
  };
}
