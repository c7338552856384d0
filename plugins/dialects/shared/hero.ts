// The `hero` that VitePress and Starlight have in front matter, as ours. Its texts are HTML, as they are there.
import { mergeLayers } from '../../../config/cascade.ts';
import { asDirective } from '../../convert/components/call.ts';
import type { Document, Line } from '../../convert/context.ts';
import type { PageRules } from '../../convert/dialect.ts';
import { type Data, withPlace } from '../../model/data.ts';
import { escapeHtml } from '../../model/escape.ts';
import { splitFrontMatter } from '../../source/front-matter.ts';

export type Fields = Record<string, Data | undefined>;

export const fieldsOf = (data: Data | undefined): Fields =>
  data && typeof data === 'object' && !Array.isArray(data) ? data : {};

export const listOf = (data: Data | undefined): Fields[] => (Array.isArray(data) ? data.map(fieldsOf) : []);

export const textOf = (data: Data | undefined): string =>
  typeof data === 'string' ? data.replace(/\s+/g, ' ').trim() : '';

/** An image is a path, or a map with one path or with one for each colour mode. */
export function image(data: Data | undefined, attributes = ''): string {
  const { file = data, src = file, light = src, alt, html } = fieldsOf(data);
  const path = textOf(light) || textOf(fieldsOf(light).src);
  return path ? `<img src="${escapeHtml(path)}" alt="${escapeHtml(textOf(alt))}"${attributes}>` : textOf(html);
}

function button({ theme = 'brand', variant = 'primary', text, link }: Fields): string {
  const style = theme === 'brand' && variant === 'primary' ? 'btn-primary' : 'btn-outline-secondary';
  return `<a class="btn ${style}" href="${escapeHtml(textOf(link))}">${textOf(text)}</a>`;
}

export function heroLines({ name, text, tagline, actions, image: picture }: Fields): string[] {
  const [title, claim] = [name, text].map(textOf).filter(Boolean);
  const buttons = listOf(actions).map(button);
  const html = [
    title && `<h1>${title}</h1>`,
    claim && `<p class="hero-claim">${claim}</p>`,
    tagline && `<p>${textOf(tagline)}</p>`,
    ...(buttons.length > 0 ? ['<p class="hero-actions">', ...buttons, '</p>'] : []),
    image(picture) && `<p class="hero-image">${image(picture)}</p>`,
  ].filter((line): line is string => Boolean(line));
  return [asDirective('hero-begin'), ...html, '', asDirective('hero-end'), ''];
}

/** Each line gets the place of the address in it, so that a broken link is reported where it was written. */
export function placed(texts: string[], { file, files, problems }: Document): Line[] {
  const written = files.exists(file) ? files.text(file, problems).split('\n') : [];
  return texts.map((text) => {
    const address = /(?:href|src)="([^"]+)"/.exec(text)?.[1];
    const row = address ? written.findIndex((line) => line.includes(address)) : 0;
    return { text, file, line: Math.max(row, 0) + 1 };
  });
}

/** Reads front matter, in which this value of a key asks for `preset: landing`. */
export const landingIf =
  (key: string, value: string): NonNullable<PageRules['frontMatter']> =>
  (text, file, problems) => {
    const split = splitFrontMatter(text, file, problems);
    const [given, own] = [split.fields.get(key), split.fields.get('composer')];
    if (given?.value !== value) return split;
    const landing = withPlace({ preset: 'landing' }, given.place);
    split.fields.set('composer', own ? mergeLayers(landing, own) : landing);
    return split;
  };
