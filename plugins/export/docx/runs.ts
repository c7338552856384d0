import type { Id, TermMark } from '../model.ts';
import type { Span, Words } from '../office/pieces.ts';
import { inherited } from '../office/stylesheet.ts';
import { type Content, element, wrap, type Xml } from '../xml.ts';
import { stretchesOf } from './direction.ts';
import { drawing } from './drawing.ts';
import { field, property, RELATIONS, textRun, w } from './markup.ts';
import { officeMath } from './math.ts';
import type { Story } from './story.ts';

/** Word hides a bookmark from the user's list only if its name has this prefix. */
const bookmarkName = (id: Id): string => `_Ref_${id}`;

export function bookmark(name: Id, content: Content, story: Story): Content {
  const id = story.nextId();
  return [w('bookmarkStart', { id, name: bookmarkName(name) }), content, w('bookmarkEnd', { id })];
}

export const noteNumberStyle = ({ styleId }: Story): Xml =>
  wrap('w:rPr', property('rStyle', styleId('footnote reference')));

function words({ text, style }: Words, { styleId, direction }: Story): Content {
  const styled = style && property('rStyle', styleId(style.name));
  const isCode = inherited(style, 'font') === 'mono';
  return stretchesOf(text, isCode ? 'ltr' : direction).map(({ text: part, isFromRight }) =>
    textRun(part, (styled || isFromRight) && wrap('w:rPr', styled, isFromRight && w('rtl'))),
  );
}

/** In a field, any quotation mark ends the text; in an entry, a colon starts a sub-entry and a semicolon a sort key. */
const inQuotes = (value: string): string => value.replace(/["“”„\\]/g, '\\$&');
const entryName = (name: string): string => inQuotes(name).replace(/[:;]/g, '\\$&');

function indexMark({ id, path, see }: TermMark, story: Story): Content {
  const entry = `XE "${path.map(entryName).join(':')}"`;
  if (!see) return bookmark(id, field(entry), story);
  return bookmark(id, field(`${entry} \\t "${inQuotes(`${story.book.words.see} ${see.join(', ')}`)}"`), story);
}

function run(span: Span, story: Story): Content {
  switch (span.type) {
    case 'text':
      return words(span, story);
    case 'link': {
      const destination = span.url
        ? { 'r:id': story.relations.to(`${RELATIONS}/hyperlink`, span.url, 'External') }
        : { 'w:anchor': span.target && bookmarkName(span.target) };
      return element('w:hyperlink', destination, runs(span.content, story));
    }
    case 'note': {
      const { id, number } = span.note;
      story.addFootnote(number, span.body);
      return bookmark(id, wrap('w:r', noteNumberStyle(story), w('footnoteReference', { id: number })), story);
    }
    case 'note-again': {
      const { id, number } = span.note;
      return field(`NOTEREF ${bookmarkName(id)} \\f \\h`, textRun(String(number), noteNumberStyle(story)));
    }
    case 'page':
      return field(`PAGEREF ${bookmarkName(span.target)} \\h`, words({ type: 'text', text: span.standIn }, story));
    case 'term':
      return indexMark(span, story);
    case 'target':
      return bookmark(span.id, undefined, story);
    case 'picture':
      return wrap('w:r', drawing(span, story.nextId(), story.relations));
    case 'math':
      return officeMath(span);
    case 'break':
      return wrap('w:r', w('br'));
    case 'tab':
      return wrap('w:r', w('tab'));
  }
}

export const runs = (spans: Span[], story: Story): Content => spans.map((span) => run(span, story));
