// The members of a symbol at a glance.
import type { StringKey } from '../../../config/strings.ts';
import { escapeHtml } from '../../model/escape.ts';
import { remember } from '../../model/lazy.ts';
import { titleHtml } from '../../model/title.ts';
import { type ApiSymbol, isScoped, type Kind } from '../model.ts';
import { linked } from './code.ts';
import { labelHtml, type Writer } from './writer.ts';

const GROUPS: Record<Kind, StringKey> = {
  module: 'modules',
  namespace: 'modules',
  class: 'classes',
  interface: 'types',
  enum: 'types',
  type: 'types',
  function: 'functions',
  method: 'methods',
  constructor: 'methods',
  property: 'attributes',
  attribute: 'attributes',
  variable: 'attributes',
  operation: 'operations',
  webhook: 'operations',
  schema: 'schemas',
};
const LONGEST_SENTENCE = 240;

/** As HTML with no links, since it is shown within other things. */
export function firstSentence({ sections }: Pick<ApiSymbol, 'sections'>): string {
  const [first] = sections;
  const opening =
    first?.type === 'text'
      ? first.prose.text
          .trimStart()
          .slice(0, 2000)
          .split(/\n\s*\n|\n(?=```|[-*] )/)[0]
      : '';
  if (!opening || /^(?:```|~~~|!!!|\?\?\?|[#<|>])/.test(opening)) return '';
  const words = opening
    .replace(/!?\[([^[\]]*)\](?:\[[^[\]]*\]|\([^()]*\))/g, '$1')
    .replace(/`{2,}/g, '`')
    .replace(/\*\*|(?<!\w)\*(?=\w)|(?<=\w)\*(?!\w)/g, '')
    .replace(/\s+/g, ' ');
  const sentence = /^.*?(?<!\b(?:e\.g|i\.e|etc|vs))[.!?。](?= |$)/.exec(words)?.[0] ?? words.trim();
  return titleHtml(
    sentence.length > LONGEST_SENTENCE ? `${sentence.slice(0, LONGEST_SENTENCE).replace(/ \S*$/, '')}…` : sentence,
  );
}

export const badgeHtml = ({ kind, badge }: ApiSymbol): string =>
  `<span class="api-kind" data-kind="${escapeHtml(badge ?? kind)}">${escapeHtml(badge ?? kind)}</span> `;

function row(member: ApiSymbol): string {
  const { language, kind, name, title, label = title } = member;
  const isCode = language !== 'http' || kind === 'schema';
  const words = isCode ? `<code>${escapeHtml(label).replace(/(?<=\w[_.])(?=\w)/g, '<wbr>')}</code>` : escapeHtml(title);
  const badge = member.badge ? badgeHtml(member) : '';
  return `<div><dt>${badge}${linked(words, member.aliases?.find(isScoped) ?? name)}</dt><dd>${firstSentence(member)}</dd></div>\n`;
}

export function summaryHtml({ call, symbol }: Writer): string {
  const groups = new Map<StringKey, ApiSymbol[]>();
  for (const member of [...(symbol.listed ?? []), ...(symbol.members ?? [])])
    remember(
      groups,
      member.language === 'http' && member.kind === 'namespace' ? 'sections' : GROUPS[member.kind],
      () => [],
    ).push(member);
  const lists = [...groups].map(
    ([string, members]) =>
      `<p class="api-title">${labelHtml(call, { string })}</p>\n<dl class="api-summary">\n${members.map(row).join('')}</dl>\n`,
  );
  return lists.join('');
}
