// What the includes of mdBook, VitePress and Docusaurus share.

import type { Line } from '../../convert/context.ts';
import type { FileReader } from '../../model/files.ts';
import { joinPath } from '../../model/url.ts';
import { marginOf, withMargin } from './lines.ts';

/** A line with other lines in the place of each match. They go on from the text before it, within its list or quote. */
export function splice(at: Line, pattern: RegExp, linesFor: (match: RegExpExecArray) => Line[]): Line[] {
  const margin = marginOf(at);
  const done: Line[] = [];
  let current = { ...at, text: '' };
  let position = 0;
  for (const match of at.text.matchAll(pattern)) {
    const [first, ...others] = linesFor(match);
    const before = current.text + at.text.slice(position, match.index);
    current = { ...(before === margin && first ? first : current), text: before + (first?.text ?? '') };
    for (const line of withMargin(margin, others)) {
      done.push(current);
      current = line;
    }
    position = match.index + match[0].length;
  }
  return [...done, { ...current, text: current.text + at.text.slice(position) }];
}

/** The file at a path from the top of another tool's project. That is set in code, but is the source or near it. */
export function fromToolRoot(path: string, files: FileReader): string {
  const source = files.resolve('/', '');
  const roots = [source, joinPath(source, '..'), joinPath(source, '../..'), 'website'];
  return roots.map((root) => joinPath(root, path)).find((file) => files.exists(file)) ?? joinPath(source, path);
}

export function withoutFrontMatter(lines: Line[]): Line[] {
  const [first] = lines;
  if (first?.line !== 1 || first.text !== '---' || !/\.mdx?$/.test(first.file)) return lines;
  return lines.slice(lines.findIndex(({ text }, index) => index > 0 && text === '---') + 1);
}
