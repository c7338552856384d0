// The reader of man pages: roff is interpreted into a tree of blocks, and that is written as tokens.
import type { Token } from 'markdown-it';
import { fieldsOf, type Read } from '../../convert/page.ts';
import type { Problems } from '../../model/diagnostic.ts';
import type { FileReader } from '../../model/files.ts';
import type { Link } from '../../model/page.ts';
import type { PageFacts } from '../../model/record.ts';
import { encodePath, folderOf, relativePath } from '../../model/url.ts';
import { MAN_PAGE } from '../../source/naming.ts';
import { tokensOf } from './block-tokens.ts';
import { factsOf } from './facts.ts';
import { interpret } from './interpreter.ts';
import { type SourceLine, splitArguments, splitControl, splitLines } from './lines.ts';
import { findSource } from './so.ts';

interface ManPage extends Pick<PageFacts, 'meta' | 'symbols'> {
  tokens: Token[];
  /** Set for a file that is only a `.so` line. */
  redirect?: Link;
}

function redirectIn(lines: SourceLine[], file: string, files: FileReader): Link | undefined {
  const [only, other] = lines.filter(({ text }) => !/^[.']?\s*$/.test(text));
  const control = only && !other ? splitControl(only.text) : undefined;
  const [target = ''] = control?.name === 'so' ? splitArguments(control.rest) : [];
  if (!MAN_PAGE.test(target)) return undefined;
  const path = relativePath(folderOf(file), findSource(files, target, file));
  return { target: encodePath(path), place: { file, line: only?.line } };
}

export function parseManPage(text: string, file: string, files: FileReader, problems: Problems): ManPage {
  const lines = splitLines(text);
  const redirect = redirectIn(lines, file, files);
  if (redirect) return { tokens: [], meta: {}, redirect };
  const { header, flow } = interpret(lines, file, files, problems);
  return { tokens: tokensOf(flow.blocks), ...factsOf(header, flow.blocks, file) };
}

export const readManPage: Read = ({ text, file, files, problems }) => {
  const { tokens, meta, ...rest } = parseManPage(text, file, files, problems);
  // Roff says for itself which quotes and dashes it wants.
  const composer = { markdown: { smart: false, emoji: false } };
  return { ...rest, fields: fieldsOf({ ...meta, composer }, file), source: { file, text, line: 1, tokens } };
};
