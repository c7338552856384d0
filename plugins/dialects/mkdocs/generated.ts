// `::: pkg.Thing` has mkdocstrings, or a tool like it, import code and document it. No code is run here.
import type { StateBlock, StateInline } from 'markdown-it';
import type { Extension } from '../../convert/context.ts';
import { closeBlock, openCallout } from '../../convert/markdown/callout.ts';
import { indentedEnd } from '../../convert/markdown/items.ts';
import {
  type BlockRule,
  documentIn,
  INTERRUPTS,
  indentOf,
  lineText,
  onceFor,
  placeOfLine,
} from '../../convert/markdown/rules.ts';
import { ANY_ANCHOR } from '../../model/page.ts';
import { parseBetween } from './phrase.ts';

const OPENING = /^(?:#{1,6} *)?::: ?([\w./-]+)$/;
/** The name of something in code, or the id of a heading. */
const IDENTIFIER = /^(?:[\w-]+[.-][\w.:/()-]+|[a-z_]\w+)$/i;
const NO_LINK = 'references to code, and to headings by their ids alone, show as their text';
const HINT = 'each place names its subject; write that part as Markdown, or generate it before the build';

const hasDivs = onceFor(({ src }: StateBlock) => /^[ \t>]*:::[ \t]*$/m.test(src));

const placeholder: BlockRule = (state, line, endLine, silent) => {
  const name = indentOf(state, line) < 4 && OPENING.exec(lineText(state, line))?.[1];
  const document = documentIn(state.env);
  if (!name || !document || (!name.includes('.') && hasDivs(state))) return false;
  if (silent) return true;

  // Its options may be indented by less than four, as long as no blank line comes first.
  let end = line + 1;
  while (end < endLine && !state.isEmpty(end) && indentOf(state, end) > 0) end++;
  if (end > line + 1) end = indentedEnd(state, end - 1, endLine);
  const command = /:(?:command|prog_name): *([\w.-]+)/.exec(state.getLines(line + 1, end, 0, false))?.[1];
  const subject = command ?? name;

  const open = openCallout(state, line, { name: 'note', title: `\`${subject}\`` });
  if (document.ids.claimIfFree(subject)) open.attrSet('id', subject);
  document.ids.names.add(ANY_ANCHOR);
  document.problems.notice(placeOfLine(state, line), 'documentation is not generated from code', HINT, subject);
  state.line = end;
  closeBlock(state, open);
  return true;
};

/** `[text][pkg.Thing]` or `[pkg.Thing][]` with no such link definition. `a[i][j]` is no reference. */
function reference(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (silent || src[pos] !== '[' || /[\w\]]/.test(src.charAt(pos - 1))) return false;
  const end = state.md.helpers.parseLinkLabel(state, pos, true);
  const [label, name] = (end > pos + 1 && /^\[([\w.:/()-]*)\]/.exec(src.slice(end + 1, end + 300))) || [];
  if (!label || end + label.length >= state.posMax) return false;
  const text = src.slice(pos + 1, end);
  if (!text.startsWith('`') && !IDENTIFIER.test(name || text)) return false;
  const document = documentIn(state.env);
  document?.problems.notice({ file: document.file }, NO_LINK, 'to keep one, link to its page', name || text);
  parseBetween(state, pos + 1, end);
  state.pos = end + 1 + label.length;
  return true;
}

export const generated: Extension = (md) => {
  md.block.ruler.before('div', 'generated', placeholder, INTERRUPTS);
  md.inline.ruler.push('code_reference', reference);
};
