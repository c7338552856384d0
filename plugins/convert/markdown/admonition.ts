// MkDocs' `!!! note "Title"`, and `??? note` or `???+ note` for one that folds.
import type { Extension } from '../context.ts';
import { calloutKind, closeBlock, openCallout } from './callout.ts';
import { indentedEnd, parseIndented } from './items.ts';
import { type BlockRule, firstCharacter, INTERRUPTS, indentOf, lineText } from './rules.ts';

const OPENING = /^(!!!|\?\?\?[+-]?) *([a-z][\w-]*)?(?: +([^"]+?))??(?: *"(.*)")?$/i;
const FOLDS: Record<string, 'open' | 'closed'> = { '???': 'closed', '???-': 'closed', '???+': 'open' };
/** Words after the name that are Material's classes, and no title. */
const MODIFIERS = /^(?:(?:inline(?: end)?|annotate)(?: |$))+$/;

const admonitionRule: BlockRule = (state, line, endLine, silent) => {
  const first = firstCharacter(state, line);
  if ((first !== '!' && first !== '?') || indentOf(state, line) >= 4) return false;
  const [, marker = '', word, more = '', quoted] = OPENING.exec(lineText(state, line).replace(/\s+/g, ' ')) ?? [];
  if (!word && quoted === undefined) return false;
  const name = word?.toLowerCase() ?? 'note';
  const end = indentedEnd(state, line, endLine);
  // With no content, only a known name in its usual form tells it from an exclamation.
  if (state.skipEmptyLines(line + 1) >= end && (!calloutKind(name) || (more && quoted === undefined))) return false;
  if (silent) return true;

  const title = quoted ?? (more && !MODIFIERS.test(more) ? more : undefined);
  const open = openCallout(state, line, { name, title, fold: FOLDS[marker] });
  if (title !== more && more.split(' ').includes('annotate')) open.attrJoin('class', 'annotate');
  parseIndented(state, line + 1, end, state.blkIndent + 4);
  state.line = end;
  closeBlock(state, open);
  return true;
};

export const admonition: Extension = (md) => md.block.ruler.before('table', 'admonition', admonitionRule, INTERRUPTS);
