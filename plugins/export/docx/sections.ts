// The cover, the title page, the contents, the text and the index, each a section with pages of its own.
import type { Layout, Page } from '../office/layout.ts';
import type { Line } from '../office/pieces.ts';
import { type Content, wrap, type Xml } from '../xml.ts';
import { fieldEnd, fieldStart, property, twips, w } from './markup.ts';
import { gap, paragraph, paragraphs } from './paragraphs.ts';
import type { Story } from './story.ts';

const COLUMN_GAP = 24;

interface Section {
  /** The references to its headers and footers. Without any, it has those of the section before. */
  margins?: Content;
  /** It goes on from the section before, in two columns. */
  isIndex?: boolean;
}

function sectionProperties(page: Page, story: Story, { margins, isIndex }: Section = {}): Xml {
  const [top, right, bottom, left] = [page.top, page.right, page.bottom, page.left].map(twips);
  const [header, footer] = [page.top / 2, page.bottom / 2].map(twips);
  const orient = page.width > page.height ? 'landscape' : undefined;
  return wrap(
    'w:sectPr',
    margins,
    property('type', isIndex ? 'continuous' : 'nextPage'),
    w('pgSz', { w: twips(page.width), h: twips(page.height), orient }),
    w('pgMar', { top, right, bottom, left, header, footer, gutter: 0 }),
    isIndex && w('cols', { num: 2, space: twips(COLUMN_GAP) }),
    story.book.direction === 'rtl' && w('bidi'),
  );
}

/** A field with its result written out, since only Word can recompute it. */
function listing(code: string, lines: Line[], story: Story): Content {
  return lines.map((line, index) =>
    paragraph(line, story, {
      before: index === 0 && fieldStart(code),
      after: index === lines.length - 1 && fieldEnd(),
    }),
  );
}

function contentsBlock({ heading, entries, depth }: NonNullable<Layout['contents']>, story: Story): Xml {
  const gallery = wrap('w:docPartObj', property('docPartGallery', 'Table of Contents'), w('docPartUnique'));
  const content = [paragraph(heading, story), listing(`TOC \\o "1-${depth}" \\h \\z \\u`, entries, story)];
  return wrap('w:sdt', wrap('w:sdtPr', gallery), wrap('w:sdtContent', content));
}

export function body(layout: Layout, page: Page, margins: Content, story: Story): Xml {
  const { cover, title, contents, index } = layout;
  const ending = (section?: Section): Xml => sectionProperties(page, story, section);
  const bare = { ...page, top: 0, right: 0, bottom: 0, left: 0 };
  return wrap(
    'w:body',
    cover && paragraph(cover, story, { section: sectionProperties(bare, story) }),
    title.map((line) => paragraph(line, story, { section: line === title.at(-1) && ending() })),
    contents && [contentsBlock(contents, story), gap(story, ending({ margins }))],
    paragraphs(layout.body, story),
    index && paragraph(index.heading, story, { section: ending({ margins }) }),
    index && listing('INDEX \\h "A" \\e ", "', index.entries, story),
    ending({ margins, isIndex: index !== undefined }),
  );
}
