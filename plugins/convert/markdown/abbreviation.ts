// `*[API]: meaning` explains that word wherever the page has it, whichever of the page's files defines it.
import type { StateCore } from 'markdown-it';
import { type Document, type Extension, perDocument } from '../context.ts';
import { QuickToken } from '../quick-tokens.ts';
import { type BlockRule, documentIn, documentRule, indentOf, lineStart, lineText, textToken } from './rules.ts';
import { replaceInText } from './running-text.ts';

const DEFINITION = /^\*\[([^[\]]{1,100})\] ?:(.+)$/;
/** Chinese and Japanese have no spaces, so their characters do not continue a word. */
const WORD_CHARACTER = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}_]`;

const meaningsOf = perDocument(() => new Map<string, string>());

const definitionRule: BlockRule = (state, line, _endLine, silent) => {
  if (!state.src.startsWith('*[', lineStart(state, line)) || indentOf(state, line) >= 4) return false;
  const document = documentIn(state.env);
  const [, word = '', meaning = ''] = (DEFINITION.exec(lineText(state, line)) ?? []).map((part) => part.trim());
  // `*[sic]: as printed*` is emphasis.
  if (!document || word === '' || /[^\s\\]\*$/.test(meaning)) return false;
  if (silent) return true;
  const meanings = meaningsOf(document);
  if (!meanings.has(word)) meanings.set(word, state.md.utils.unescapeAll(meaning));
  state.line = line + 1;
  return true;
};

function explain({ tokens }: StateCore, document: Document): void {
  const meanings = meaningsOf(document);
  if (meanings.size === 0) return;
  const longestFirst = [...meanings.keys()].sort((a, b) => b.length - a.length);
  const words = longestFirst.map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|');
  const pattern = new RegExp(`(?<!${WORD_CHARACTER})(?:${words})(?!${WORD_CHARACTER})`, 'gu');
  for (const inline of tokens.filter(({ type }) => type === 'inline')) {
    replaceInText(inline, pattern, ([word]) => {
      const open = new QuickToken('abbr_open', 'abbr', 1);
      open.attrSet('title', meanings.get(word) ?? '');
      return [open, textToken(word), new QuickToken('abbr_close', 'abbr', -1)];
    });
  }
}

export const abbreviation: Extension = (md) => {
  md.block.ruler.before('reference', 'abbreviation', definitionRule, { alt: ['paragraph', 'reference'] });
  md.core.ruler.after('heading_ids', 'abbreviations', documentRule(explain));
};
