// Other tools' syntax that no rule has read. It stays text, and its author is told.
import type { Token } from 'markdown-it';
import type { Document, Extension } from './context.ts';
import { documentRule } from './markdown/rules.ts';
import { envOf, placeOf } from './origin.ts';

export interface UnreadSyntax {
  kinds: [sign: RegExp, what: string, hint: string][];
  /** Matches wherever one of them does. Every page pays for this one search, and few get past it. */
  anySign: RegExp;
  /** For what follows the opening of a fence. */
  fence: [sign: RegExp, what: string, hint: string];
}

const CODE_OR_COMMENT = /<(pre|code|script|style)\b.*?(?:<\/\1>|$)|<!--(?! ?@include:).*?(?:-->|$)/gis;

/** What a reader gets as it was typed. Code, escapes and all that a rule has read are gaps. */
function typedText({ type, content, children }: Token): string {
  if (type === 'html_block') return content.replace(CODE_OR_COMMENT, ' ');
  const pieces = (children ?? []).map((child) => {
    if (child.type === 'softbreak') return '\n';
    return child.type === 'text' || child.type === 'html_inline' ? child.content : '\0';
  });
  return pieces.join('').replace(CODE_OR_COMMENT, ' ');
}

function report(token: Token, { problems }: Document, { kinds }: UnreadSyntax): void {
  const text = typedText(token);
  for (const [sign, what, hint] of kinds) {
    const found = sign.exec(text)?.[0];
    if (found) problems.notice(placeOf(token, Math.max(0, token.content.indexOf(found))), `${what} is not read`, hint);
  }
}

export const unreadSyntax =
  (syntax: UnreadSyntax): Extension =>
  (md) =>
    md.core.ruler.after(
      'inline',
      'unread_syntax',
      documentRule(({ tokens }, document) => {
        for (const token of tokens) {
          const [sign, what, hint] = syntax.fence;
          if (token.type === 'fence' && sign.test(token.info))
            document.problems.notice(placeOf(token), `${what} is not read`, hint);
          const isProse = token.type === 'inline' || token.type === 'html_block';
          if (isProse && syntax.anySign.test(token.content) && !envOf(token)?.source.tokens)
            report(token, document, syntax);
        }
      }),
    );
