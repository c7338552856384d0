// The components of Docusaurus's theme that Composer has a counterpart for.

import { leniently } from '../../convert/leniently.ts';
import { calloutKind } from '../../convert/markdown/callout.ts';
import { escapeHtml, textOfHtml } from '../../model/escape.ts';
import { readableName } from '../../model/title.ts';
import { components } from '../shared/components/index.ts';
import { asElement, type Component, NOTHING, type Use } from '../shared/components/meaning.ts';
import { literalOf, propText } from '../shared/components/tag.ts';
import { element, propValue } from './jsx.ts';
import { importedFile, importsOf } from './modules.ts';

/** The label that `<Tabs values={[…]}>` has for a tab. */
function listedLabel({ parents }: Use, value: string): string | undefined {
  const values = parents?.at(-1)?.props.get('values');
  const entries = (values && 'code' in values && values.code.match(/\{[^{}]*\}/g)) || [];
  const field = (entry: string, key: string): string | undefined =>
    new RegExp(`${key}["']?: *(["'])(.*?)\\1`).exec(entry)?.[2];
  return field(entries.find((entry) => field(entry, 'value') === value) ?? '', 'label');
}

const tabItem: Component = (use) => {
  // A tab ends where the next begins.
  if (use.tag.closing) return NOTHING;
  const value = propText(use.tag, 'value') ?? '';
  const prop = use.tag.props.get('label');
  const markedUp = prop && 'code' in prop && prop.code.startsWith('<') ? textOfHtml(prop.code).trim() : '';
  const label = (markedUp || propText(use.tag, 'label')) ?? listedLabel(use, value) ?? value;
  return label ? { directive: `tab ${label.replace(/\s+/g, ' ').replace(/[\\`*_[<$]/g, '\\$&')}` } : undefined;
};

/** The text of a file that was imported through `raw-loader`. */
function rawImport(name: string, { env: { source, document }, place }: Use): string | undefined {
  const path = /^!*raw-loader!(.+)/.exec(importsOf(source).get(name) ?? '')?.[1];
  if (!path) return undefined;
  const { files, problems } = document;
  const file = importedFile(path, place?.file ?? source.file, files);
  return leniently(problems, place, (met) => files.text(file, met, place)) ?? '';
}

const codeBlock: Component = (use) => {
  const { tag } = use;
  if (tag.closing) return NOTHING;
  const children = tag.selfClosing ? undefined : use.children?.()?.trim();
  const expression = /^\{(.*)\}$/s.exec(children ?? '')?.[1]?.trim();
  const code = expression === undefined ? children : (literalOf(expression) ?? rawImport(expression, use));
  if (code === undefined) return undefined;
  const title = propText(tag, 'title');
  const numbers = tag.props.has('showLineNumbers') && 'showLineNumbers';
  const info = [propText(tag, 'language') ?? 'text', title && `title="${title}"`, numbers, propText(tag, 'metastring')];
  return { code: code.replace(/^\n/, '').replace(/\n?$/, '\n'), info: info.filter(Boolean).join(' ') };
};

const admonition = asElement('div', ({ tag }) => {
  const type = propText(tag, 'type') ?? 'note';
  const title = escapeHtml(propText(tag, 'title') ?? readableName(type));
  return `<div class="callout callout-${calloutKind(type) ?? 'note'}"><p class="callout-title">${title}</p>`;
});

const link = asElement('a', (use) => {
  const address = propValue(use.tag.props.get('to') ?? use.tag.props.get('href'), use);
  return address === undefined ? '<a>' : `<a href="${escapeHtml(address)}">`;
});

/** `<Image img={…}>`, and `<ThemedImage sources={{light: …}}>` with its light picture. */
const image: Component = (use) => {
  const { props } = use.tag;
  const sources = props.get('sources');
  const light = sources && 'code' in sources && /light: *([^,\n}]+)/.exec(sources.code)?.[1]?.trim();
  const address = propValue(light ? { code: light } : (props.get('img') ?? props.get('src')), use);
  const alt = escapeHtml(propText(use.tag, 'alt') ?? '');
  return address ? { html: `<img src="${escapeHtml(address)}" alt="${alt}">` } : undefined;
};

export const themeComponents = components({
  blocks: {
    Tabs: ({ tag }) => (tag.selfClosing ? undefined : { directive: tag.closing ? 'tabs-end' : 'tabs-begin' }),
    TabItem: tabItem,
    CodeBlock: codeBlock,
    Admonition: admonition,
    Details: asElement('details', () => '<details>'),
    DocCardList: ({ tag }) => (tag.closing ? NOTHING : { directive: 'tree .' }),
    TOCInline: ({ tag }) => (tag.closing ? NOTHING : { directive: 'contents 3' }),
  },
  phrases: { Link: link, Image: image, ThemedImage: image },
  element,
});
