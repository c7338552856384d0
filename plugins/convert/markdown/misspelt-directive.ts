// A directive that is spelled a little wrongly is a comment or text, and would do nothing without a word.
import type { StateCore, StateInline } from 'markdown-it';
import type { Document, Extension } from '../context.ts';
import { placeOf } from '../origin.ts';
import { scan } from './html/scan.ts';
import { documentIn, documentRule } from './rules.ts';

/** Editors make dashes of the hyphens, and a guillemet of the arrows. */
const OPENING = /<!?[-–—]{1,3}\s*(?:composer|compser|composr|compose|comopser)\s*/iy;
const ARROWS = /(?:[>»›]|&gt;|<<|«)/y;
/** Without arrows, only the name of a directive tells it from a remark such as `composer install`. */
const NAME = new RegExp(
  String.raw`:?\s*(?:\S+-(?:begin|end)|\S+\.md|include|tab|metainfo|metalist|readtime|contents|tree|breadcrumbs|pager|` +
    String.raw`library|digest|sitemap|terms|code|header|spacer|break|icon|form|frame|display|redirect|api)(?=\s|-->)`,
  'y',
);

function endOf(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function isAttempt(text: string, start: number): boolean {
  const opening = text.slice(start, start + 200);
  const end = endOf(OPENING, opening, 0);
  return end !== undefined && (endOf(ARROWS, opening, end) ?? endOf(NAME, opening, end)) !== undefined;
}

const MESSAGE = 'this comment is no directive';
const HINT = 'one starts with <!-- composer >> and ends with -->, typed just so, on a line of its own';

/** The rule for directives has had its turn. This one only warns, and leaves the text to the rules after it. */
function inText(state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== '<' || !isAttempt(state.src, state.pos)) return false;
  documentIn(state.env)?.problems.warn(placeOf(state.push('text_special', '', 0)), MESSAGE, HINT);
  return false;
}

function inHtml({ tokens }: StateCore, { problems }: Document): void {
  for (const token of tokens) {
    if (token.type !== 'html_block' || !/comp?o?p?s/i.test(token.content)) continue;
    for (const { type, offset } of scan(token.content))
      if (type !== 'text' && isAttempt(token.content, offset)) problems.warn(placeOf(token, offset), MESSAGE, HINT);
  }
}

export const misspeltDirective: Extension = (md) => {
  md.inline.ruler.after('directive', 'misspelt_directive', inText);
  md.core.ruler.before('raw_html', 'misspelt_directives', documentRule(inHtml));
};
