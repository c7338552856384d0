// The page that `layout: home` makes of `hero` and `features`. Their texts are HTML, as they are in VitePress.

import type { Document, Line } from '../../convert/context.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import type { Data } from '../../model/data.ts';
import { escapeHtml } from '../../model/escape.ts';

type Fields = Record<string, Data | undefined>;

const fieldsOf = (data: Data | undefined): Fields =>
  data && typeof data === 'object' && !Array.isArray(data) ? data : {};
const listOf = (data: Data | undefined): Fields[] => (Array.isArray(data) ? data.map(fieldsOf) : []);
const textOf = (data: Data | undefined): string => (typeof data === 'string' ? data.replace(/\s+/g, ' ').trim() : '');

/** HTML in which Markdown finds nothing to read. */
const inMarkdown = (data: Data | undefined): string =>
  textOf(data).replace(/<[^<>]*>|([\\`*_[\]{}$~^:#])/g, (found, mark) => (mark ? `\\${mark}` : found));

/** An image is a path, or a map with `src` or with one for each colour mode. */
function image(data: Data | undefined, attributes: string): string {
  const { src = data, light = src, alt } = fieldsOf(data);
  const path = textOf(light) || textOf(fieldsOf(light).src);
  return path && `<img src="${escapeHtml(path)}" alt="${escapeHtml(textOf(alt))}" ${attributes}>`;
}

function button({ theme = 'brand', text, link }: Fields): string {
  const style = theme === 'brand' ? 'btn-primary' : 'btn-outline-secondary';
  return `<a class="btn ${style}" href="${escapeHtml(textOf(link))}">${textOf(text)}</a>`;
}

function hero({ name, text, tagline, actions, image: picture }: Fields): string[] {
  const [title, claim] = [name, text].map(textOf).filter(Boolean);
  const lines = [
    '<div class="hero d-flex flex-wrap flex-sm-nowrap align-items-center gap-4 my-4"><div class="flex-grow-1">',
    title && `<h1 class="display-4 fw-bold text-primary-emphasis mb-2">${title}</h1>`,
    claim && `<p class="fs-2 fw-semibold lh-sm mb-2">${claim}</p>`,
    tagline && `<p class="fs-5 text-body-secondary">${textOf(tagline)}</p>`,
    '<p class="d-flex flex-wrap gap-2">',
    ...listOf(actions).map(button),
    '</p></div>',
    image(picture, 'width="180" class="flex-shrink-0"'),
    '</div>',
  ];
  return [...lines.filter((line): line is string => Boolean(line)), ''];
}

function card({ icon, title, details, link }: Fields): string[] {
  const symbol = typeof icon === 'string' ? inMarkdown(icon) : image(icon, 'width="24"');
  const words = link ? `<a href="${escapeHtml(textOf(link))}">${inMarkdown(title)}</a>` : inMarkdown(title);
  return [`- <strong>${symbol} ${words}</strong>`, '', `  <span>${inMarkdown(details)}</span>`, ''];
}

/** Each line gets the place of the address in it, so that a broken link is reported where it was written. */
function placed(texts: string[], { file, files, problems }: Document): Line[] {
  const written = files.exists(file) ? files.text(file, problems).split('\n') : [];
  return texts.map((text) => {
    const address = /(?:href|src)="([^"]+)"/.exec(text)?.[1];
    const row = address ? written.findIndex((line) => line.includes(address)) : 0;
    return { text, file, line: Math.max(row, 0) + 1 };
  });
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
      ...(meta.hero ? hero(fieldsOf(meta.hero)) : []),
      ...(cards.length > 0 ? ['::: cards', ...cards, ':::', ''] : []),
    ];
    return [...placed(texts, document), ...lines];
  },
};
