// `<<< @/file.js#region{1,3 ts:line-numbers} [Title]`: a file as a code block.

import type { Line } from '../../convert/context.ts';
import type { TextHost, TextRule } from '../../convert/text-rules.ts';
import { nameOf } from '../../model/url.ts';
import { dedent, fenced, inFences, marginOf } from '../shared/lines.ts';
import { fileAt, namedPart } from './parts.ts';

const SNIPPET = /^<<< *([^\s<{[][^{[]*?)(?:#([\w.-]+))? ?(?:\{([\d,-]*) ?([^{}]*)\})? ?(?:\[(.+)\])?$/;

function snippetAt(at: Line, isGrouped: boolean, host: TextHost): Line[] {
  const [, path, region, marked, language, title] = SNIPPET.exec(at.text.slice(marginOf(at).length).trimEnd()) ?? [];
  if (!path) return [at];
  const file = fileAt(path, at, host.document.files);
  const select = region ? (all: Line[]) => dedent(namedPart(all, region)) : undefined;
  const label = title ?? (isGrouped ? nameOf(file) : undefined);
  const info = [language || /\.([a-z\d]+)$/i.exec(file)?.[1], marked && `{${marked}}`, label && `[${label}]`];
  return fenced(host.include(file, at, { select, literal: true }), info.filter(Boolean).join(' '), at);
}

export const snippet: TextRule = {
  mark: /<<</,
  rewrite(lines, host) {
    const isCode = inFences(lines);
    let isGrouped = false;
    return lines.flatMap((line, index) => {
      if (isCode[index]) return line;
      if (line.text.includes(':::')) isGrouped = line.text.includes('code-group');
      return snippetAt(line, isGrouped, host);
    });
  },
};
