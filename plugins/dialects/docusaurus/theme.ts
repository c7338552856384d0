import type { Pattern } from '../../convert/components/definitions.ts';
import { rawImport } from '../shared/mdx/jsx.ts';
import { tabItem } from '../shared/mdx/tabs.ts';
// The components of Docusaurus's theme that Composer has a counterpart for.

import { calloutKind } from '../../convert/markdown/callout.ts';
import { escapeHtml } from '../../model/escape.ts';
import { readableName } from '../../model/title.ts';
import { components } from '../shared/components/index.ts';
import { asElement, type Component, NOTHING } from '../shared/components/meaning.ts';
import { literalOf, propText } from '../shared/components/tag.ts';
import { element, propValue } from '../shared/mdx/jsx.ts';

export const COMPONENTS: Record<string, Pattern> = {
  Tabs: 'tabs-begin',
  DocCardList: 'tree .',
  TOCInline: 'contents 3',
};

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
    TabItem: tabItem,
    CodeBlock: codeBlock,
    Admonition: admonition,
    Details: asElement('details', () => '<details>'),
  },
  phrases: { Link: link, Image: image, ThemedImage: image },
  element,
  value: propValue,
});
