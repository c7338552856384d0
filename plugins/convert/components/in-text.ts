// A call that a text rule has found. Such rules see code and link targets too, where a directive would show as typed.
import { textOfHtml } from '../../model/escape.ts';
import type { Document, Line } from '../context.ts';
import { asText } from '../templates/stand-ins.ts';
import { placeOfText } from '../text-rules.ts';
import type { ComponentCall } from './call.ts';
import { expansionOf, placeholder } from './expansion.ts';

/** Whether what follows these words of a line is in a code span, a link's target or an HTML tag. */
export const takesOnlyText = (before: string): boolean =>
  (before.match(/`+/g) ?? []).length % 2 === 1 ||
  /\]\([^)]*$|^\s*\[[^\]]+\]: *\S*$|<[a-z][^<>]*$|^\s*[\w-]+=["'][^"']*$/.test(before);

/** The words that a call gives. Undefined, after a notice, if it gives none. */
export function wordsOfCall(call: ComponentCall, document: Document, at: Line): string | undefined {
  const place = placeOfText(at);
  const expansion = document.problems.attempt(() => expansionOf(call, document, place) ?? null, place);
  if (expansion === null) placeholder(call, document, place);
  if (!expansion || 'directive' in expansion) return undefined;
  return 'html' in expansion ? asText(document, textOfHtml(expansion.html)) : expansion.markdown;
}
