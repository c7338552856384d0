import { calloutKind } from '../../convert/markdown/callout.ts';
import { blockToken } from '../../convert/tokens.ts';
import { escapeHtml } from '../../model/escape.ts';
import { codeText } from '../code.ts';
import type { Field, Label, Prose, Sample, Section, Signature } from '../model.ts';
import { codeHtml, laidOut, linked, signatureHtml } from './code.ts';
import { summaryHtml } from './summary.ts';
import { labelHtml, marksHtml, searchable, type Writer } from './writer.ts';

function proseHtml({ call, level, idPrefix }: Writer, { text, place }: Prose): string {
  const { linkBases, file } = call.document;
  // A link in a docstring starts from the page that shows it.
  if (place.file !== file) linkBases.set(place.file, file);
  return call.markdown(text, place, { level, idPrefix });
}

export function sampleHtml({ call }: Writer, { language, text }: Sample, isSearched = true): string {
  const fence = Object.assign(blockToken('fence', 'code', 0), { info: language, content: text.replace(/\n?$/, '\n') });
  if (isSearched) return call.tokens([fence]);
  const open = blockToken('div_open', 'div', 1);
  open.attrSet('data-search-exclude', '');
  return call.tokens([open, fence, blockToken('div_close', 'div', -1)]);
}

export function signaturesHtml({ call }: Writer, signatures: Signature[]): string {
  const codes = signatures.map(laidOut);
  if (codes.length === 0) return '';
  const html = `<div class="code-block api-signature"><pre><code>${codes.map(signatureHtml).join('')}</code></pre></div>\n`;
  return searchable(call, html, codes.map(codeText).join('\n'));
}

function tabsHtml({ call }: Writer, tabs: [Label, string][]): string {
  const html = tabs.map(([label, content]) =>
    call.partial('tab', { id: call.id('tab'), title: labelHtml(call, label), content }),
  );
  return call.partial('tabs', { content: html.join('\n') });
}

/** The attribute for an anchor, which also becomes a name that links can use. */
function idOf({ call: { document } }: Writer, anchor: string | undefined): string {
  if (!anchor || !document.ids.claimIfFree(anchor)) return '';
  document.symbols.push({ kind: 'api', name: anchor, anchor });
  return ` id="${escapeHtml(anchor)}"`;
}

function fieldHtml(writer: Writer, field: Field): string {
  const { call } = writer;
  const { name, target, anchor, type, marks, facts = [], sections = [] } = field;
  const id = idOf(writer, anchor);
  const parts = [
    name && `<code class="api-field-name">${linked(escapeHtml(name), target)}</code>`,
    type && `<code class="api-type">${codeHtml(type)}</code>`,
    field.default &&
      `<span class="api-default">${labelHtml(call, { string: 'default' })}: <code>${codeHtml(field.default)}</code></span>`,
  ];
  const term = searchable(
    call,
    parts.filter(Boolean).join(' '),
    [name, type && codeText(type)].filter(Boolean).join(' '),
  );
  const lines = facts.map(({ label, values }) => {
    const codes = values.map((value) => `<code>${escapeHtml(value)}</code>`);
    return searchable(call, `<span>${labelHtml(call, label)}: ${codes.join(', ')}</span> `, values.join(' '));
  });
  // Nested fields come last, since they may be long.
  const split = sections.findIndex((section) => section.type !== 'text');
  const [prose, nested] = split < 0 ? [sections, []] : [sections.slice(0, split), sections.slice(split)];
  const factsHtml = lines.length > 0 ? `<p class="api-facts">${lines.join('')}</p>` : '';
  const body = sectionsHtml(writer, prose) + factsHtml + sectionsHtml(writer, nested);
  return `<div><dt${id}>${term}${marksHtml(call, marks)}</dt><dd>${body}</dd></div>\n`;
}

function contentHtml(writer: Writer, section: Section): string {
  const { call } = writer;
  switch (section.type) {
    case 'text':
      return proseHtml(writer, section.prose);
    case 'fields':
      return `<dl class="api-fields">\n${section.fields.map((field) => fieldHtml(writer, field)).join('')}</dl>\n`;
    case 'callout': {
      const title = `<p class="callout-title">${labelHtml(call, section.title)}</p>`;
      const kind = calloutKind(section.kind) ?? 'note';
      return `<div class="callout callout-${kind}">${title}\n${sectionsHtml(writer, section.sections)}</div>\n`;
    }
    case 'code': {
      const samples = section.samples.map((one): [Label, string] => [
        one.label ?? one.language,
        sampleHtml(writer, one, writer.symbol.language !== 'http'),
      ]);
      return samples.length > 1 ? tabsHtml(writer, samples) : (samples[0]?.[1] ?? '');
    }
    case 'fold': {
      const summary = `<summary>${labelHtml(call, section.title)}</summary>`;
      return `<details class="api-fold"${section.open ? ' open' : ''}>${summary}\n${sectionsHtml(writer, section.sections)}</details>\n`;
    }
    case 'tabs':
      return tabsHtml(
        writer,
        section.tabs.map(({ label, sections }) => [label, sectionsHtml(writer, sections)]),
      );
    case 'signature':
      return signaturesHtml(writer, [section.signature]);
    case 'group':
      return sectionsHtml(writer, section.sections);
    case 'names': {
      const names = section.fields.map(
        ({ name = '', target, anchor }) => `<code${idOf(writer, anchor)}>${linked(escapeHtml(name), target)}</code>`,
      );
      const summary = `<summary>${labelHtml(call, section.title)} <code>${escapeHtml(codeText(section.owner))}</code></summary>`;
      return `<details class="api-fold">${summary}<p>${names.join(', ')}</p></details>\n`;
    }
    case 'summary':
      return summaryHtml(writer);
    default:
      call.document.features.add('requests');
      return call.partial('request-form', section.request);
  }
}

export function sectionsHtml(writer: Writer, sections: Section[]): string {
  const all = sections.map((section) => {
    const title = !/^(?:callout|fold|names)$/.test(section.type) && 'title' in section && section.title;
    return (title ? `<p class="api-title">${labelHtml(writer.call, title)}</p>\n` : '') + contentHtml(writer, section);
  });
  return all.join('');
}
