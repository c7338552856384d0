// Tags at the start of a line. What follows them is Markdown, even with no blank line between.
import type { StateBlock } from 'markdown-it';
import { needsOwnLines } from '../../../convert/components/expansion.ts';
import type { SourceEnv } from '../../../convert/context.ts';
import { BLOCKS, isElement, VOID } from '../../../convert/markdown/html/elements.ts';
import { parseIndented } from '../../../convert/markdown/items.ts';
import { tooDeep } from '../../../convert/markdown/nesting-limit.ts';
import {
  type BlockRule,
  firstCharacter,
  indentOf,
  lineStart,
  lineText,
  onceFor,
  placeOfLine,
  pushInline,
} from '../../../convert/markdown/rules.ts';
import { LIMITS } from '../../../model/limits.ts';
import {
  callOf,
  hasComponents,
  isComponent,
  lookUp,
  type Meaning,
  meaningOf,
  readerOf,
  type Vocabulary,
} from './meaning.ts';
import type { Tag } from './tag.ts';

/** In JSX such a line holds Markdown, and takes no further lines with it as a block of HTML would. */
const WHOLE_ELEMENT = /^<(summary|div|p|td|th|li|dt|dd|figcaption)[\s>].*<\/\1>$/;

/** Those that hold only a line of text are left to the rule for HTML, which keeps that text out of a paragraph. */
const standsBetweenBlocks = (name: string): boolean =>
  VOID.has(name) || (BLOCKS.has(name) && !/^(?:p|pre|h\d)$/.test(name));

/** The components that have not ended yet. */
const openIn = onceFor((_: StateBlock): Tag[] => []);

function track(open: Tag[], tag: Tag): void {
  const own = tag.closing ? open.findLastIndex(({ name }) => name === tag.name) : -1;
  if (own >= 0) open.length = own;
  else if (!tag.closing && !tag.selfClosing && open.length < LIMITS.nestedBlocks) open.push(tag);
}

function push(state: StateBlock, meaning: Meaning, line: number): void {
  const add = (type: string, fields: object): unknown =>
    Object.assign(state.push(type, '', 0), { map: [line, line + 1], ...fields });
  if ('directives' in meaning) for (const info of meaning.directives) add('directive', { info });
  else if ('code' in meaning) add('fence', { content: meaning.code, info: meaning.info });
  else if (meaning.html !== '') add('html_block', { content: `${meaning.html}\n` });
}

/** The tag at `position`, if it is one that stands between blocks and ends before `limit`. */
function blockTagAt(state: StateBlock, position: number, limit: number, vocabulary: Vocabulary): Tag | undefined {
  const tag = readerOf(state).tagAt(position);
  if (!tag || tag.end > limit || lookUp(tag.name, vocabulary.phrases)) return undefined;
  if (lookUp(tag.name, vocabulary.blocks)) return tag;
  const isBlockElement = vocabulary.element && standsBetweenBlocks(tag.name);
  if (!isBlockElement && !isComponent(tag, state.env as SourceEnv, vocabulary)) return undefined;
  const env = state.env as SourceEnv;
  const isBlock = isBlockElement
    ? undefined
    : needsOwnLines(callOf({ tag, env, place: undefined }, vocabulary), env.document);
  if (isBlock !== undefined) return isBlock ? tag : undefined;
  // With text after it, it begins a paragraph.
  const next = state.src.charAt(state.skipSpaces(tag.end));
  return next === '' || next === '\n' || (next === '<' && !VOID.has(tag.name)) ? tag : undefined;
}

function pushParagraph(state: StateBlock, text: string, line: number): void {
  state.push('paragraph_open', 'p', 1).map = [line, line + 1];
  pushInline(state, text, line);
  state.push('paragraph_close', 'p', -1);
}

/** Takes the end tags of open components off the end of the paragraph that was just read, and ends them after it. */
export function endAfterParagraph(state: StateBlock, vocabulary: Vocabulary): void {
  const [inline, parents, env] = [state.tokens.at(-2), openIn(state), state.env as SourceEnv];
  for (let open = parents.at(-1); inline && open; open = parents.at(-1)) {
    const end = `</${open.name}>`;
    if (!inline.content.endsWith(end) || inline.content.includes(`<${open.name}`)) return;
    inline.content = inline.content.slice(0, -end.length).trimEnd();
    const line = (inline.map?.[1] ?? 1) - 1;
    const tag = { ...open, closing: true };
    const after = (): string => state.src.slice(state.eMarks[line]);
    push(state, meaningOf({ tag, env, parents, after, place: placeOfLine(state, line) }, vocabulary), line);
    parents.pop();
  }
}

/** A component within a line whose tag has its `>` on a line of its own, which would begin a quote. */
export const longTagRule: BlockRule = (state, line, endLine) => {
  const start = lineStart(state, line);
  const tag =
    /^<[A-Z]/.test(state.src.slice(start, start + 2)) && hasComponents(state.env) && readerOf(state).tagAt(start);
  const end =
    tag && /\n\s*>$/.test(state.src.slice(start, tag.end)) ? readerOf(state).endTag(tag.name, tag.end) : undefined;
  if (end === undefined || end > (state.eMarks[endLine - 1] ?? 0) || /\n\s*\n/.test(state.src.slice(start, end)))
    return false;
  let last = line;
  while (end > (state.eMarks[last] ?? end)) last++;
  pushParagraph(state, state.src.slice(start, state.eMarks[last]), line);
  state.line = last + 1;
  return true;
};

export const tagsRule =
  (vocabulary: Vocabulary): BlockRule =>
  (state, startLine, endLine, silent) => {
    if (firstCharacter(state, startLine) !== '<' || !hasComponents(state.env)) return false;
    const limit = state.eMarks[endLine - 1] ?? 0;
    let position = lineStart(state, startLine);
    let tag = blockTagAt(state, position, limit, vocabulary);
    const isWhole = !tag && vocabulary.element !== undefined && WHOLE_ELEMENT.test(lineText(state, startLine));
    if (silent || !(tag || isWhole)) return tag !== undefined && !VOID.has(tag.name);

    const [env, parents] = [state.env as SourceEnv, openIn(state)];
    let line = startLine;
    while (tag) {
      const { name, end } = tag;
      const children = (): string | undefined => {
        const close = readerOf(state).endTag(name, end);
        return close === undefined || close > limit ? undefined : state.src.slice(end, close);
      };
      const start = position;
      const around = { before: () => state.src.slice(0, start), after: () => state.src.slice(end) };
      const meaning = meaningOf(
        { tag, env, parents, children, ...around, place: placeOfLine(state, line) },
        vocabulary,
      );
      push(state, meaning, line);
      if (!isElement(name)) track(parents, tag);
      // A code block has taken the children for itself.
      position = state.skipSpaces(end + ('code' in meaning ? (children()?.length ?? 0) : 0));
      while (position > (state.eMarks[line] ?? position)) line++;
      tag = blockTagAt(state, position, limit, vocabulary);
    }
    const rest = state.src.slice(position, state.eMarks[line]).trim();
    if (rest !== '') {
      pushParagraph(state, rest, line);
      endAfterParagraph(state, vocabulary);
    }
    state.line = line + 1;
    return true;
  };

/** Authors indent what a component holds, and mean no code block by it. */
export const indentedRule =
  ({ element }: Vocabulary): BlockRule =>
  (state, line, endLine) => {
    const indent = indentOf(state, line);
    if (indent < 4 || !(element || openIn(state).length > 0) || !hasComponents(state.env)) return false;
    if (state.blkIndent > 4 * LIMITS.nestedBlocks) throw tooDeep(placeOfLine(state, line));
    const isWithin = (next: number): boolean => state.isEmpty(next) || indentOf(state, next) >= indent;
    let end = line + 1;
    while (end < endLine && isWithin(end)) end++;
    parseIndented(state, line, end, state.blkIndent + indent);
    return true;
  };
