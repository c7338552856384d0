import { imagesOf } from '../image-types.ts';
import type { Book, Writer } from '../model.ts';
import { type Layout, layOut, pageOf, textWidth } from '../office/layout.ts';
import type { Opened } from '../office/pieces.ts';
import { type Content, element, text, wrap, type Xml, xmlFile } from '../xml.ts';
import { addImage } from './drawing.ts';
import { field, NAMESPACES, property, RELATIONS, SCHEMAS, textRun, w } from './markup.ts';
import { Numbering } from './numbering.ts';
import { Package, Relations } from './package.ts';
import { paragraph, paragraphs } from './paragraphs.ts';
import { Reference } from './reference.ts';
import { noteNumberStyle } from './runs.ts';
import { body } from './sections.ts';
import type { Story } from './story.ts';
import { fontTable, ownStyleId, styleElements, stylesPart } from './styles.ts';

/** Word stores the separator lines above footnotes as notes too, with ids below those of the real ones. */
const SEPARATORS = Object.entries({ separator: -1, continuationSeparator: 0 });

/** Adds a part to the package, and returns the relationship id by which the document refers to it. */
type AddPart = (kind: string, root: Xml) => string;

function footnote(number: number, [first, ...rest]: Opened, story: Story): Xml {
  const before = wrap('w:r', noteNumberStyle(story), w('footnoteRef'));
  return w('footnote', { id: number }, paragraph(first, story, { before }), paragraphs(rest, story));
}

function footnotesPart(notes: Xml[]): Xml {
  const separators = SEPARATORS.map(([type, id]) => w('footnote', { type, id }, wrap('w:p', wrap('w:r', w(type)))));
  return element('w:footnotes', NAMESPACES, separators, notes);
}

function settingsPart({ contents, index }: Layout, hasEvenMargins = false): Xml {
  const mode = { name: 'compatibilityMode', uri: 'http://schemas.microsoft.com/office/word', val: 15 };
  return element(
    'w:settings',
    NAMESPACES,
    hasEvenMargins && w('evenAndOddHeaders'),
    // Only Word knows where its pages break, so it is asked to fill in their numbers.
    (contents ?? index) && property('updateFields', true),
    wrap('w:footnotePr', ...SEPARATORS.map(([, id]) => w('footnote', { id }))),
    wrap('w:compat', w('compatSetting', mode)),
    wrap('m:mathPr', element('m:mathFont', { 'm:val': 'Cambria Math' })),
  );
}

/** A book's title at the head of each page, and the page's number at its foot. */
function ownMargins({ book, styleId }: Story, addPart: AddPart): Content {
  const margin = (kind: string, root: string, content: Content): Xml => {
    const line = wrap('w:p', wrap('w:pPr', property('pStyle', styleId(kind))), content);
    const id = addPart(kind, element(root, NAMESPACES, line));
    return element(`w:${kind}Reference`, { 'w:type': 'default', 'r:id': id });
  };
  const header = book.form === 'book' && margin('header', 'w:hdr', field('TITLE', textRun(book.title)));
  return [header, margin('footer', 'w:ftr', field('PAGE', textRun('1')))];
}

function addProperties({ title, authors, lang }: Book, parts: Package): void {
  const namespaces = {
    'xmlns:cp': `${SCHEMAS}/package/2006/metadata/core-properties`,
    'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
  };
  const facts = Object.entries({ title, creator: authors.join('; '), language: lang });
  const root = element('cp:coreProperties', namespaces, ...facts.map(([key, value]) => wrap(`dc:${key}`, text(value))));
  parts.add('docProps/core.xml', 'application/vnd.openxmlformats-package.core-properties+xml', xmlFile(root));

  const relations = new Relations();
  relations.to(`${RELATIONS}/officeDocument`, 'word/document.xml');
  relations.to(`${SCHEMAS}/package/2006/relationships/metadata/core-properties`, 'docProps/core.xml');
  parts.addRelations('', relations.xml);
}

export const writeDocx: Writer = (book, problems) => {
  const reference = book.reference && new Reference(book.reference);
  const page = reference?.page(pageOf(book)) ?? pageOf(book);
  const layout = layOut(book, page, { problems, hasTablesInNotes: true });
  const parts = new Package();
  const [relations, noteRelations] = [new Relations(), new Relations()];
  const addPart: AddPart = (kind, root) => {
    parts.addWordPart(`word/${kind}.xml`, kind, root);
    return relations.to(`${RELATIONS}/${kind}`, `${kind}.xml`);
  };

  const notes: Xml[] = [];
  let lastId = 0;
  const story: Story = {
    book,
    direction: book.direction,
    relations,
    styleId: reference?.styleId ?? ownStyleId,
    numbering: new Numbering(reference?.lastNumberingId),
    nextId: () => ++lastId,
    addFootnote: (number, pieces) => notes.push(footnote(number, pieces, { ...story, relations: noteRelations })),
  };
  const margins = reference?.copyMargins(parts, relations) || ownMargins(story, addPart);
  const document = element('w:document', NAMESPACES, body(layout, page, margins, story));
  parts.addWordPart('word/document.xml', 'document.main', document);

  const { numbering, styleId } = story;
  const styles = styleElements(layout.styles.all, styleId, textWidth(page));
  const ownNumbering = element('w:numbering', NAMESPACES, numbering.definitions, numbering.instances);
  addPart('styles', reference?.stylesWith(styles, book.lang) ?? stylesPart(styles, book.lang));
  addPart('numbering', reference?.numberingWith(numbering) ?? ownNumbering);
  addPart('footnotes', footnotesPart(notes));
  addPart('settings', settingsPart(layout, reference?.hasEvenMargins));
  addPart('fontTable', fontTable());
  reference?.copyTheme(parts, relations);
  parts.addRelations('word/document.xml', relations.xml);
  parts.addRelations('word/footnotes.xml', noteRelations.xml);
  addProperties(book, parts);
  for (const file of imagesOf(book)) addImage(file, parts);
  return parts.bytes;
};
