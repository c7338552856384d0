// The reader of man pages: roff is interpreted into a tree of blocks, and that is written as tokens.
import type { Token } from 'markdown-it';
import type { Problems } from '../../model/diagnostic.ts';
import type { FileReader } from '../../model/files.ts';
import type { Link } from '../../model/page.ts';
import type { PageFacts } from '../../model/record.ts';
import { encodePath, folderOf, relativePath } from '../../model/url.ts';
import { MANUAL } from '../../source/naming.ts';
import { tokensOf } from './block-tokens.ts';
import { factsOf } from './facts.ts';
import { interpret } from './interpreter.ts';
import { type SourceLine, splitArguments, splitControl, splitLines } from './lines.ts';
import { findSource } from './so.ts';

interface ManualPage extends Pick<PageFacts, 'meta' | 'manual'> {
  tokens: Token[];
  /** Set for a file that is only a `.so` line. */
  redirect?: Link;
}

function redirectIn(lines: SourceLine[], file: string, files: FileReader): Link | undefined {
  const [only, other] = lines.filter(({ text }) => !/^[.']?\s*$/.test(text));
  const control = only && !other ? splitControl(only.text) : undefined;
  const [target = ''] = control?.name === 'so' ? splitArguments(control.rest) : [];
  if (!MANUAL.test(target)) return undefined;
  const path = relativePath(folderOf(file), findSource(files, target, file));
  return { target: encodePath(path), place: { file, line: only?.line } };
}

export function readManual(text: string, file: string, files: FileReader, problems: Problems): ManualPage {
  const lines = splitLines(text);
  const redirect = redirectIn(lines, file, files);
  if (redirect) return { tokens: [], meta: {}, redirect };
  const { header, flow } = interpret(lines, file, files, problems);
  return { tokens: tokensOf(flow.blocks), ...factsOf(header, flow.blocks, file) };
}
