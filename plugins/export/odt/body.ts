// The cover, the title page, the contents, the text and the index.
import type { Layout } from '../office/layout.ts';
import { LEVELS } from '../office/styles.ts';
import { type Content, element, text, wrap, type Xml } from '../xml.ts';
import { encodedName } from './markup.ts';
import { paragraph, paragraphs } from './paragraphs.ts';
import type { Story } from './story.ts';

const INDEX_LEVELS = [1, 2, 3];

const token = (name: string, attributes = {}): Xml => element(`text:index-entry-${name}`, attributes);

/** The template with which LibreOffice regenerates an entry. */
const template = (kind: string, level: number | string, style: string, tokens: Content): Xml =>
  element(
    `text:${kind}-entry-template`,
    { 'text:outline-level': level, 'text:style-name': encodedName(style) },
    tokens,
  );

function contentsOf({ heading, entries, depth }: NonNullable<Layout['contents']>, story: Story): Content {
  const tab = token('tab-stop', { 'style:type': 'right', 'style:leader-char': '.' });
  const link = token('link-start', { 'text:style-name': 'Link' });
  const tokens = [link, token('chapter'), token('text'), tab, token('page-number'), token('link-end')];
  const templates = LEVELS.map((level) => template('table-of-content', level, `Contents ${level}`, tokens));
  const source = element('text:table-of-content-source', { 'text:outline-level': depth }, templates);
  const stored = wrap('text:index-body', paragraphs(entries, story));
  // The heading starts the page numbering, so it stays outside the part that LibreOffice regenerates.
  return [
    paragraph(heading, story, 'Standard'),
    element('text:table-of-content', { 'text:name': 'Contents' }, source, stored),
  ];
}

function indexOf({ heading, entries }: NonNullable<Layout['index']>, story: Story): Content {
  const tokens = [token('text'), wrap('text:index-entry-span', text(', ')), token('page-number')];
  const source = element(
    'text:alphabetical-index-source',
    { 'text:alphabetical-separators': 'true', 'text:combine-entries': 'true', 'text:combine-entries-with-pp': 'false' },
    template('alphabetical-index', 'separator', 'Index Separator', token('text')),
    INDEX_LEVELS.map((level) => template('alphabetical-index', level, `Index ${level}`, tokens)),
  );
  const columns = element('style:columns', { 'fo:column-count': 2, 'fo:column-gap': '24pt' });
  const names = {
    'text:name': 'Index',
    'text:style-name': story.style('section', wrap('style:section-properties', columns)),
  };
  const stored = wrap('text:index-body', paragraphs(entries, story));
  return [paragraph(heading, story), element('text:alphabetical-index', names, source, stored)];
}

export function body({ cover, title, contents, body: pieces, index }: Layout, story: Story): Xml {
  const [first, ...rest] = pieces;
  // The pages of the text start with the contents, or else with its first heading.
  const opensText = title.length > 0 && first?.type === 'line';
  return wrap(
    'office:text',
    cover && paragraph(cover, story, 'Cover'),
    title.map((line, place) => paragraph(line, story, place === 0 ? 'Title' : undefined)),
    contents && contentsOf(contents, story),
    opensText ? [paragraph(first, story, 'Standard'), paragraphs(rest, story)] : paragraphs(pieces, story),
    index && indexOf(index, story),
  );
}
