// Raw HTML as Python-Markdown reads it, where CommonMark would take Markdown for HTML or HTML for code.

import type { StateBlock } from 'markdown-it';
import type { Extension } from '../../convert/context.ts';
import { BLOCKS, isElement, RAW_TEXT } from '../../convert/markdown/html/elements.ts';
import { tagsIn } from '../../convert/markdown/html/scan.ts';
import {
  type BlockRule,
  firstCharacter,
  indentOf,
  lineText,
  onceFor,
  pushInline,
  wrapBlockRule,
} from '../../convert/markdown/rules.ts';
import { unindent } from './unindent.ts';

const FENCE = /^(?:`{3,}[^`]*|~{3,}.*)$/;
const ASKS_FOR_MARKDOWN = /\smarkdown(?:=["']?(?:1|block|span)["']?)?(?:\s[^<>]{0,500})?>/;
/** An element that asks for Markdown, with its text on the same line. */
const MARKDOWN_LINE =
  /^(<([a-z][a-z\d]*)[^<>]{0,500}\smarkdown(?:=["']?(?:1|block|span)["']?)?(?:\s[^<>]*)?>)(.+)(<\/\2>)$/s;
/** To Python-Markdown this element was long no block, so it holds Markdown unasked. */
const CENTERED_LINE = /^(<(center)>)(.+)(<\/center>)$/;
/** No Markdown is meant in these, although they are no blocks. */
const EMBEDDED = new Set(['svg', 'math', 'video', 'audio', 'picture', 'object', 'iframe', 'canvas', 'noscript']);

const holdsBlocks = (name: string): boolean => (BLOCKS.has(name) && name !== 'hr') || EMBEDDED.has(name);

/** Brings a stack of open elements up to date with the tags in `html`. */
function follow(open: string[], html: string): void {
  for (const { name, closing } of tagsIn(html)) {
    if (!holdsBlocks(name)) continue;
    if (!closing) open.push(name);
    else if (open.includes(name)) open.length = open.lastIndexOf(name);
  }
}

/** For each level of blocks, the elements that are open after the first `seen` tokens. */
const elementsOf = onceFor((_: StateBlock) => ({ seen: 0, levels: [] as string[][] }));

function isInElement(state: StateBlock): boolean {
  const known = elementsOf(state);
  for (const { type, nesting, level, content } of state.tokens.slice(known.seen)) {
    if (nesting > 0) known.levels[level + 1] = [];
    if (type !== 'html_block') continue;
    known.levels[level] ??= [];
    follow(known.levels[level], content);
  }
  known.seen = state.tokens.length;
  return Boolean(known.levels[state.level]?.length);
}

/** Where Markdown goes on with no blank line: at a fence, in an element that asks for it, or after the last end tag. */
function endOfHtml(state: StateBlock, startLine: number, endLine: number): number {
  const open: string[] = [];
  let isAsked = false;
  for (let line = startLine; line < endLine && !state.isEmpty(line); line++) {
    const text = lineText(state, line);
    if (/<(?:!--|pre|script|style|textarea)/i.test(text)) break;
    const isAfterTag = line > startLine && lineText(state, line - 1).endsWith('>');
    const hasEnded = open.length === 0 && indentOf(state, line) < 4;
    const isProse = !text.startsWith('<') && (isAsked || hasEnded);
    if (isAfterTag && (isProse || FENCE.test(text) || MARKDOWN_LINE.test(text))) return line;
    isAsked ||= ASKS_FOR_MARKDOWN.test(text);
    follow(open, text);
  }
  return endLine;
}

const shorter =
  (htmlBlock: BlockRule): BlockRule =>
  (state, line, endLine, silent) => {
    if (firstCharacter(state, line) !== '<') return false;
    const text = lineText(state, line);
    const name = /^<\/?([a-z][a-z\d]*)/i.exec(text)?.[1]?.toLowerCase() ?? '';
    if (silent || !isElement(name) || RAW_TEXT.has(name) || name === 'pre')
      return htmlBlock(state, line, endLine, silent);
    const end = endOfHtml(state, line, endLine);
    if (!htmlBlock(state, line, end, false)) return false;
    // A fence under a tag may be indented like the HTML around it.
    if (state.line === end && end < endLine && indentOf(state, end) >= 4) unindent(state, end, endLine);
    return true;
  };

/** The lines of a paragraph that asks for Markdown and has text right after its tag. Otherwise the one line. */
function elementLines(state: StateBlock, start: number, endLine: number): string[] {
  const lines = [lineText(state, start)];
  const [first = ''] = lines;
  if (!/^<p\s[^<>]*>[^<]/.test(first) || !ASKS_FOR_MARKDOWN.test(first)) return lines;
  for (let line = start + 1; !lines.at(-1)?.includes('</p>') && line < endLine && !state.isEmpty(line); line++)
    lines.push(lineText(state, line));
  return lines;
}

const markdownLine: BlockRule = (state, line, endLine, silent) => {
  const lines = elementLines(state, line, endLine);
  const typed = lines.join('\n');
  const [, opening, name = '', text = '', closing] = MARKDOWN_LINE.exec(typed) ?? CENTERED_LINE.exec(typed) ?? [];
  if (!opening || !BLOCKS.has(name) || !state.md.options.html) return false;
  if (silent) return true;
  const pushHtml = (content?: string): unknown =>
    Object.assign(state.push('html_block', '', 0), { content, map: [line, line + 1] });
  pushHtml(opening);
  pushInline(state, text.trim(), line);
  pushHtml(`${closing}\n`);
  state.line = line + lines.length;
  return true;
};

/** Within an element, an indented tag or fence is not the start of code. */
const indentedHtml: BlockRule = (state, line, endLine) => {
  const isMarkup = indentOf(state, line) >= 4 && /^(?:<[a-z/!]|```|~~~|!\[)/i.test(lineText(state, line));
  if (isMarkup && state.md.options.html && isInElement(state)) unindent(state, line, endLine);
  return false;
};

export const looseHtml: Extension = (md) => {
  wrapBlockRule(md, 'html_block', shorter);
  md.block.ruler.before('html_block', 'markdown_line', markdownLine);
  md.block.ruler.before('table', 'indented_html', indentedHtml);
};
