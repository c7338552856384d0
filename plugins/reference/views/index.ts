// Shows a symbol of any language, with its members.
import type { Call } from '../../convert/directive-call.ts';
import type { HeadingMeta } from '../../convert/headings.ts';
import { blockToken, inlineToken, wordsToken } from '../../convert/tokens.ts';
import { escapeHtml } from '../../model/escape.ts';
import { slotMark } from '../../model/slot.ts';

import { type ApiSymbol, isScoped, type Kind, type Language } from '../model.ts';
import { codeHtml, laidOut, signatureHtml, withoutLinks } from './code.ts';
import { sampleHtml, sectionsHtml, signaturesHtml } from './sections.ts';
import { badgeHtml, firstSentence } from './summary.ts';
import { labelHtml, marksHtml, type Writer } from './writer.ts';

const DOMAINS: Record<Language, string> = { python: 'py', typescript: 'js', http: 'http' };
/** Where Sphinx has another word than ours. */
const ROLES: Partial<Record<Kind, string>> = { variable: 'data', constructor: 'method', enum: 'class' };

function headingHtml({ call, symbol, level }: Writer, id: string): string {
  const { language, kind, name, title, label = title, marks } = symbol;
  const open = blockToken('heading_open', `h${level}`, 1);
  open.attrSet('id', id);
  open.attrSet('class', 'api-name');
  open.meta = {
    byDirective: true,
    isInner: true,
    invisible: symbol.heading === 'contents',
    label: () => label,
    names: [name, ...(symbol.aliases ?? [])].filter((one) => !isScoped(one)),
  } satisfies HeadingMeta;
  const isCode = language !== 'http' || kind === 'schema';
  const words = escapeHtml(title).replace(/(?<=\w\.)(?=\w)/g, '<wbr>');
  const html = isCode ? `${badgeHtml(symbol)}<code>${words}</code>` : words;
  const inline = inlineToken('', [wordsToken(html + marksHtml(call, marks), title)]);
  return call.tokens([open, inline, blockToken('heading_close', open.tag, -1)]);
}

function relationsHtml({ call, symbol }: Writer): string {
  const lines = (symbol.relations ?? []).map(
    ({ label, code }) => `<span>${labelHtml(call, label)}: <code>${codeHtml(code)}</code></span> `,
  );
  return lines.length > 0 ? `<p class="api-facts">${lines.join('')}</p>\n` : '';
}

function footHtml(writer: Writer, anchor: string | undefined): string {
  const { call, symbol } = writer;
  const backlinks = anchor ? slotMark({ type: 'backlinks', anchor }) : '';
  if (!symbol.source) return backlinks;
  const { file, line = 1, text } = symbol.source;
  const link = /\.(?:json|ya?ml)$/.test(file) ? '' : slotMark({ type: 'source', file, line });
  if (text === undefined) return backlinks + link;
  const summary = `<summary>${labelHtml(call, { string: 'source' })} <code>${escapeHtml(file)}</code></summary>`;
  const listing = sampleHtml(writer, { language: `${symbol.language} linenums=${line}`, text }, false);
  return `${backlinks}<details class="api-fold api-source d-print-none">${summary}\n${listing}${link}</details>\n`;
}

function define({ document }: Call, symbol: ApiSymbol, anchor: string): void {
  const { language, kind, name, signatures = [] } = symbol;
  const role = `${DOMAINS[language]}:${ROLES[kind] ?? kind}`;
  const { aliases = [] } = symbol;
  document.symbols.push({ kind: 'api', name, anchor, role, ...(aliases.length > 0 && { aliases }) });
  const last = signatures.at(-1);
  const code = last ? signatureHtml(withoutLinks(laidOut(last))) : escapeHtml(name);
  document.previews.set(anchor, `<pre><code>${code}</code></pre><p>${firstSentence(symbol)}</p>`);
}

export function symbolHtml(call: Call, symbol: ApiSymbol, level: number): string {
  const { document } = call;
  document.features.add('api').add('previews');
  const wanted = symbol.anchor ?? symbol.name;
  const id = symbol.heading === 'none' ? undefined : document.ids.claim(wanted);
  const writer: Writer = { call, symbol, level: Math.min(level, 6), idPrefix: `${wanted}--` };
  if (id) define(call, symbol, id);
  const parts = [
    id && headingHtml(writer, id),
    '<div class="api-body"><div class="api-main">\n',
    signaturesHtml(writer, symbol.signatures ?? []),
    relationsHtml(writer),
    sectionsHtml(writer, symbol.sections),
    footHtml(writer, id),
    symbol.aside && `</div><div class="api-aside">\n${sectionsHtml(writer, symbol.aside)}`,
    '</div></div>\n',
    ...(symbol.members ?? []).map((member) => symbolHtml(call, member, symbol.heading ? level : level + 1)),
  ];
  return `<div class="api api-${symbol.kind}${symbol.heading ? ' api-bare' : ''}">\n${parts.filter(Boolean).join('')}</div>\n`;
}
