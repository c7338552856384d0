import { type Fields, fieldsOf, heroLines, image, listOf, placed, textOf } from '../shared/hero.ts';
// The page that `layout: home` makes of `hero` and `features`. Their texts are HTML, as they are in VitePress.

import type { TextRule } from '../../convert/text-rules.ts';
import type { Data } from '../../model/data.ts';
import { escapeHtml } from '../../model/escape.ts';

/** HTML in which Markdown finds nothing to read. */
const inMarkdown = (data: Data | undefined): string =>
  textOf(data).replace(/<[^<>]*>|([\\`*_[\]{}$~^:#])/g, (found, mark) => (mark ? `\\${mark}` : found));

function card({ icon, title, details, link }: Fields): string[] {
  const symbol = typeof icon === 'string' ? inMarkdown(icon) : image(icon, ' width="24"');
  const words = link ? `<a href="${escapeHtml(textOf(link))}">${inMarkdown(title)}</a>` : inMarkdown(title);
  return [`- <strong>${symbol} ${words}</strong>`, '', `  <span>${inMarkdown(details)}</span>`, ''];
}

const SCRIPTS_AND_TAGS = /<(script|style)\b.*?(?:<\/\1>|$)|<\/?[A-Z][^<>]*>|<\/?div\b[^<>]*>/gs;

/** A home page that is all components would be empty, so it lists the site's pages. */
export const emptyHome: TextRule = {
  mark: /<[A-Z]/,
  rewrite(lines, { document: { file, files }, source }) {
    const isHome = source.file === file && file === files.resolve('/index.md', file);
    if (!isHome || source.text.replace(SCRIPTS_AND_TAGS, '').trim() !== '') return lines;
    return [...lines, ...['', '<!-- composer >> tree -->'].map((text) => ({ text, file, line: 1 }))];
  },
};

export const home: TextRule = {
  mark: /^/,
  rewrite(lines, { document, source }) {
    const { meta, file } = document;
    if (meta.layout !== 'home' || source.file !== file) return lines;
    const cards = listOf(meta.features).flatMap(card);
    const texts = [
      ...(meta.hero ? heroLines(fieldsOf(meta.hero)) : []),
      ...(cards.length > 0 ? ['::: cards', ...cards, ':::', ''] : []),
    ];
    return [...placed(texts, document), ...lines];
  },
};
