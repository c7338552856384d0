// The files that a copied HTML page or style sheet loads or links to.
import { replaceAddresses } from '../model/css.ts';
import { Problems } from '../model/diagnostic.ts';
import type { FileReader } from '../model/files.ts';
import type { Link } from '../model/page.ts';

const ATTRIBUTE = /\s(href|src|srcset|poster|data)\s*=\s*(?:"([^"<>]*)"|'([^'<>]*)'|([^\s"'<>]+))/gi;

export const hasLinks = (file: string): boolean => /\.(?:html?|css)$/i.test(file);

/** Copied files are not checked, so nothing is reported. */
export function linksOfCopy(file: string, files: FileReader): Link[] {
  const ignoredProblems = new Problems();
  const text = ignoredProblems.attempt(() => files.text(file, ignoredProblems)) ?? '';
  const targets = [...text.matchAll(ATTRIBUTE)].flatMap(([, name, ...spellings]) => {
    const value = spellings.join('');
    return name?.toLowerCase() === 'srcset' ? value.split(/[\s,]+/) : [value];
  });
  replaceAddresses(text, (target) => void targets.push(target));
  return [...new Set(targets)].filter(Boolean).map((target) => ({ target, place: { file } }));
}
