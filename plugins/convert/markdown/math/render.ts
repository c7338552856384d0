import type { RendererRule, StateCore, Token } from 'markdown-it';
import type Temml from 'temml';
import { escapeHtml, textOfHtml } from '../../../model/escape.ts';
import { once, remember, requireLibrary } from '../../../model/lazy.ts';
import { type Document, perDocument } from '../../context.ts';
import { placeOf } from '../../origin.ts';
import { QuickToken } from '../../quick-tokens.ts';
import { holds } from '../../tokens.ts';
import { documentIn, textToken } from '../rules.ts';
import { replaceInText } from '../running-text.ts';
import { withGlobalDeclarations } from './declarations.ts';
import { Equations, withPlainLabels } from './equations.ts';

const temml = once(() => requireLibrary<typeof Temml>('temml'));

const macrosOf = perDocument((): Record<string, unknown> => ({}));
/** The formulas of a document as MathML; undefined for one that cannot be read. */
const typesetIn = perDocument(() => new Map<Token, string | undefined>());

const isMath = ({ type }: Token): boolean => type === 'math_inline' || type === 'math_block';

function mathMl(token: Token, document: Document | undefined): string | undefined {
  try {
    const macros = document ? macrosOf(document) : {};
    const tex = withPlainLabels(withGlobalDeclarations(token.content));
    return temml().renderToString(tex, { displayMode: token.markup === '$$', throwOnError: true, macros });
  } catch (error) {
    const [reason = ''] = String(error instanceof Error ? error.message : error)
      .trim()
      .split(/ at (?:position|end of input)|\n/);
    document?.problems.warn(
      placeOf(token),
      `cannot read this math: ${reason.trim()}`,
      'correct it, or write \\$ for a dollar sign',
    );
    return undefined;
  }
}

const REFERENCE = /\\(eq)?ref\{([^{}]{1,100})\}/g;

/** A reference that is all of its formula, or stands in the text without dollars, is a plain link. */
function linkReferences(inline: Token, equations: Equations): void {
  const linkFor = ([, eq, label = '']: RegExpExecArray): Token[] | undefined => {
    const link = equations.link(label, Boolean(eq));
    if (!link) return undefined;
    const open = new QuickToken('link_open', 'a', 1);
    open.attrSet('href', link.href);
    return [open, textToken(link.text), new QuickToken('link_close', 'a', -1)];
  };
  replaceInText(inline, REFERENCE, (match, inLink) => (inLink ? undefined : linkFor(match)));
  inline.children = (inline.children ?? []).flatMap((child) => {
    const [match] = isMath(child) ? child.content.matchAll(REFERENCE) : [];
    return (match?.[0] === child.content && linkFor(match)) || [child];
  });
}

/** Sets all the formulas of a document in order, before any is printed, since a reference may come before its label. */
export function typeset({ tokens }: StateCore, document: Document): void {
  const made = typesetIn(document);
  if (!holds(tokens, 'math_inline') && !holds(tokens, 'math_block')) return;
  const equations = new Equations(document.ids);
  const set = (token: Token): void => {
    if (!isMath(token)) return;
    const html = mathMl(token, document);
    made.set(token, html && equations.number(html));
  };
  for (const token of tokens) {
    set(token);
    token.children?.forEach(set);
  }

  for (const token of tokens)
    if (token.type === 'inline' && token.content.includes('ref{')) linkReferences(token, equations);
  for (const [token, html] of made) {
    const hint = 'write \\label{…} in an equation with a \\tag{…}, or in an equation or align environment';
    const missing = (label: string): void =>
      document.problems.warn(placeOf(token), `no numbered equation on this page has the label "${label}"`, hint);
    const resolved = html && equations.resolve(html, missing);
    made.set(token, resolved);
    document.formulas ??= new Map();
    if (resolved) remember(document.formulas, textOfHtml(resolved), () => placeOf(token));
  }
}

/** TeX as MathML. What cannot be read shows as it was typed. */
export const renderMath: RendererRule = (tokens, index, _options, env) => {
  const token = tokens[index] as Token;
  const document = documentIn(env);
  const made = document && typesetIn(document);
  const html = made?.has(token) ? made.get(token) : mathMl(token, document);
  if (html === undefined) {
    const typed = escapeHtml(token.markup + token.content + token.markup);
    return token.block ? `<p>${typed}</p>\n` : typed;
  }
  document?.features.add('math');
  if (token.block) return `<div class="math-display" tabindex="0">${html}</div>\n`;
  return token.markup === '$$' ? `<span class="math-display" tabindex="0">${html}</span>` : html;
};
