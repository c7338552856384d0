// A page as one Markdown text: as it was written, with what it includes in place and its links left as slots.
import type { Token } from 'markdown-it';
import { remember } from '../model/lazy.ts';
import type { Link } from '../model/page.ts';
import { slotMark } from '../model/slot.ts';
import { decodeUrl } from '../model/url.ts';
import type { Document, Source } from './context.ts';
import { envOf, placeOfRow, rowOf } from './origin.ts';

import { withValues } from './templates/stand-ins.ts';

/** What stands before an address: in a link, in a link definition, or in an attribute. */
const BEFORE_ADDRESS = /(?:\]\(\s*<?|\]:\s*<?|=\s*["']?)$/;

const CODE = /^(?<margin>[ \t>]*)(?<fence>`{3,}|~{3,}).*?(?:^[ \t>]*\k<fence>|(?![\s\S]))|(?<ticks>`+)[^\n]*?\k<ticks>/;
const COMMENT =
  /<!--.*?(?:-->|(?![\s\S]))|\{\/\*.*?\*\/\}|^[ \t>]*\[[^\]\n]*\]: *(?:#|<>)(?:\s+(?:\([^)]*\)|"[^"]*"|'[^']*')|[ \t]*$)/;
const CODE_OR_COMMENT = new RegExp(`(?<code>${CODE.source})|${COMMENT.source}`, 'gms');

/** Readers of the page see none of these, in whichever tool's spelling. */
const withoutComments = (text: string): string => text.replace(CODE_OR_COMMENT, '$<code>');

const sourceOf = (token: Token | undefined): Source | undefined => token && envOf(token)?.source;

function asFence({ info, content }: Token): string[] {
  const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${info}\n${content}${fence}`.split('\n');
}

/** Lines in the place of a directive, inside the same quotes and list items. */
function nested(lines: string[], directiveLine: string): string[] {
  const first = directiveLine.slice(0, Math.max(0, directiveLine.indexOf('<!')));
  const later = first.replace(/[^>\s]/g, ' ');
  return [...lines, ''].map((line, index) => ((index === 0 ? first : later) + line).replace(/^[>\s]+$/, later.trim()));
}

function withSlot(line: string, { target, place, from = place.file }: Link): string {
  for (const typed of [target, decodeUrl(target)]) {
    for (let at = line.indexOf(typed); at >= 0; at = line.indexOf(typed, at + 1)) {
      const [before, after] = [line.slice(0, at), line.slice(at + typed.length)];
      if (BEFORE_ADDRESS.test(before.slice(-40)) && /^(?:[\s)>"']|$)/.test(after))
        return before + slotMark({ type: 'url', target, from }) + after;
    }
  }
  return line;
}

/** The rows that the tokens of a section stand on, and the blank ones between them. */
function rowsOf(tokens: Token[], lines: string[]): number[] {
  const covered = new Set<number>();
  for (const { map } of tokens) for (let row = map?.[0] ?? 0; row < (map?.[1] ?? 0); row++) covered.add(row);
  return [...lines.keys()].filter((row) => covered.has(row) || (covered.has(row - 1) && lines[row]?.trim() === ''));
}

/** Undefined for a page that was not written in Markdown. */
export function markdownCopy(tokens: Token[], document: Document): string | undefined {
  const links = new Map<string, Link[]>();
  for (const link of document.links) remember(links, `${link.place.file}:${link.place.line}`, () => []).push(link);

  // By source and row, what takes the place of a directive.
  const insertions = new Map<Source | undefined, Map<number, () => string[]>>();
  const insert = (at: Token, lines: () => string[]): unknown =>
    remember(insertions, sourceOf(at), () => new Map()).set(rowOf(at), lines);
  for (const token of tokens) if (token.type === 'fence' && !token.map) insert(token, () => asFence(token));
  for (const { at, tokens, isSection } of document.includes)
    insert(at, () => linesOf(sourceOf(tokens[0]), isSection ? tokens : undefined));

  function linesOf(source: Source | undefined, section?: Token[]): string[] {
    if (!source) return [];
    const lines = source.text.trimEnd().split('\n');
    return (section ? rowsOf(section, lines) : [...lines.keys()]).flatMap((row) => {
      const text = withValues(document, lines[row] ?? '');
      const inserted = text.includes('<!') && insertions.get(source)?.get(row)?.();
      if (inserted) return nested(inserted, text);
      const { file, line } = placeOfRow(source, row);
      return (links.get(`${file}:${line}`) ?? []).reduce(withSlot, text);
    });
  }

  const sources = [...document.includes.map(({ at }) => at), ...tokens].map(sourceOf);
  const own = sources.find((source) => source?.file === document.file && !source.embedded && !source.tokens);
  return own && `${withoutComments(linesOf(own).join('\n')).replace(/^\n+/, '').trimEnd()}\n`;
}
