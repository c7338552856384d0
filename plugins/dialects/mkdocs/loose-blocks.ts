// Blocks that Python-Markdown reads and CommonMark does not.
import type { StateBlock } from 'markdown-it';
import type { Extension } from '../../convert/context.ts';
import { setAttributes, trailingAttributes } from '../../convert/markdown/attribute-list.ts';
import {
  afterBlockRule,
  type BlockRule,
  firstCharacter,
  INTERRUPTS,
  indentOf,
  lineText,
  pushInline,
  wrapBlockRule,
} from '../../convert/markdown/rules.ts';
import { unindent } from './unindent.ts';

/** `#12` is more likely an issue, and `#include` code, than a title. */
const TIGHT_HEADING = /^(#{2,6}(?=[^ \t#])|#(?=\p{Lu}|\u00a0))(.*?)#*$/u;

const tightHeadingRule: BlockRule = (state, line, _endLine, silent) => {
  if (firstCharacter(state, line) !== '#' || indentOf(state, line) !== 0) return false;
  const [, markup, words = ''] = TIGHT_HEADING.exec(lineText(state, line)) ?? [];
  if (!markup || silent) return Boolean(markup);
  const { text = words, list = [] } = trailingAttributes(words) ?? {};
  const tag = `h${markup.length}`;
  setAttributes(Object.assign(state.push('heading_open', tag, 1), { markup, map: [line, line + 1] }), list);
  pushInline(state, text.trim(), line);
  state.push('heading_close', tag, -1);
  state.line = line + 1;
  return true;
};

/** `##Title` */
export const tightHeading: Extension = (md) =>
  md.block.ruler.after('heading', 'tight_heading', tightHeadingRule, INTERRUPTS);

/** The body of a callout is text even if all of it is indented by eight. */
export const deepCallout: Extension = (md) =>
  wrapBlockRule(md, 'admonition', (rule) => (state, line, endLine, silent) => {
    const body = state.skipEmptyLines(line + 1);
    const isDeep = body < endLine && indentOf(state, body) >= 8;
    if (isDeep && !silent && rule(state, line, endLine, true)) unindent(state, body, endLine, 4);
    return rule(state, line, endLine, silent);
  });

const DEFINITION = /^\[(?!\^)[^[\]]+\]: *\S+(?: +["'(].*["')])?$/;

/** A link definition needs no blank line before it. */
const definitionEndsParagraph: BlockRule = (state, line, _endLine, silent) =>
  silent && firstCharacter(state, line) === '[' && DEFINITION.test(lineText(state, line));

export const nearDefinition: Extension = (md) =>
  md.block.ruler.before('reference', 'near_definition', definitionEndsParagraph, { alt: ['paragraph'] });

/** Code in a list item is indented by eight, which is two more than CommonMark takes off after `- `. */
function alignCode({ tokens, blkIndent }: StateBlock, first: number): void {
  const token = tokens[first];
  const excess = (4 - (blkIndent % 4)) % 4;
  const margin = new RegExp(`^ {${excess}}`, 'gm');
  if (!token || excess === 0 || token.content.split('\n').some((line) => /\S/.test(line.slice(0, excess)))) return;
  token.content = token.content.replace(margin, '');
}

export const listCode: Extension = (md) => afterBlockRule(md, 'code', alignCode);

/** CodeHilite's `:::python` on the first line of indented code. */
export const namedCode: Extension = (md) =>
  afterBlockRule(md, 'code', ({ tokens }, first) => {
    const token = tokens[first];
    const [line, info] = /^:::([\w#+-]+(?: hl_lines=.*)?)\n/.exec(token?.content ?? '') ?? [];
    if (token && line) Object.assign(token, { info, content: token.content.slice(line.length) });
  });
