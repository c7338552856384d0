import type { Formula, ImageFile, TermMark } from '../model.ts';
import type { Picture, Piece, Span } from '../office/pieces.ts';
import { type Attributes, type Content, element, text, wrap, type Xml } from '../xml.ts';
import { encodedName, points, spaced, styleName } from './markup.ts';
import { formulaXml } from './math.ts';
import type { Story } from './story.ts';

export type WritePieces = (pieces: Piece[], story: Story) => Content;

const EMBEDDED = { 'xlink:type': 'simple', 'xlink:show': 'embed', 'xlink:actuate': 'onLoad' };

export const picturePath = ({ name }: ImageFile): string => `Pictures/${name}`;

export const bookmark = (name: string): Xml => element('text:bookmark', { 'text:name': name });

function frame(kind: string, placing: Attributes, size: Attributes, content: Content, story: Story): Xml {
  const style = story.style('graphic', element('style:graphic-properties', placing), {
    'style:parent-style-name': kind,
  });
  const names = { 'draw:style-name': style, 'draw:name': story.newName(kind) };
  return element('draw:frame', { ...names, 'text:anchor-type': 'as-char', ...size }, content);
}

function picture({ file, description, width, height }: Picture, story: Story): Xml {
  const image = element('draw:image', { 'xlink:href': picturePath(file), ...EMBEDDED });
  const onBaseline = { 'style:vertical-pos': 'top', 'style:vertical-rel': 'baseline' };
  const size = { 'svg:width': points(width), 'svg:height': points(height) };
  return frame(
    'Graphics',
    onBaseline,
    size,
    [image, description !== '' && wrap('svg:title', text(description))],
    story,
  );
}

function formula({ root, display, text: characters }: Formula, story: Story): Xml {
  const folder = story.newName('Object');
  story.formulas.push({ folder, math: formulaXml(root), display });
  const object = element('draw:object', { 'xlink:href': `./${folder}`, ...EMBEDDED });
  const inLine = {
    'style:vertical-pos': 'middle',
    'style:vertical-rel': 'text',
    'fo:margin-left': '0pt',
    'fo:margin-right': '0pt',
  };
  return frame('Formula', inLine, {}, [object, wrap('svg:title', text(characters))], story);
}

/** A mark has at most two keys above its entry, and no way to say "see" but as one more entry. */
function indexMark({ id, path, see }: TermMark, { book }: Story): Content {
  const names = see ? [...path, `${book.words.see} ${see.join(', ')}`] : path;
  const keys = names.slice(0, Math.min(2, names.length - 1));
  const entry = names.slice(keys.length).join(', ');
  const mark = { 'text:string-value': entry, 'text:key1': keys[0], 'text:key2': keys[1] };
  return [bookmark(id), element('text:alphabetical-index-mark', mark)];
}

const styled = (name: string, content: Content): Xml => element('text:span', { 'text:style-name': name }, content);

function endsInWord(span: Span | undefined): boolean {
  if (span?.type === 'link') return endsInWord(span.content.at(-1));
  return span?.type === 'text' ? /\S$/.test(span.text) : /^(?:note|math|picture)/.test(span?.type ?? '');
}

function span(one: Span, before: Span | undefined, story: Story, writePieces: WritePieces): Content {
  switch (one.type) {
    case 'text': {
      const words = spaced(one.text, endsInWord(before));
      return one.style ? styled(styleName(one.style), words) : words;
    }
    case 'link': {
      // The link's text is already styled, where it should be.
      const plain = { 'text:style-name': 'Link', 'text:visited-style-name': 'Link' };
      const link = { 'xlink:type': 'simple', 'xlink:href': one.url ?? `#${one.target}`, ...plain };
      return element('text:a', link, spans(one.content, story, writePieces));
    }
    case 'note': {
      const citation = wrap('text:note-citation', text(String(one.note.number)));
      const body = wrap('text:note-body', writePieces(one.body, story));
      return element('text:note', { 'text:id': one.note.id, 'text:note-class': 'footnote' }, citation, body);
    }
    case 'note-again': {
      const reference = {
        'text:note-class': 'footnote',
        'text:reference-format': 'text',
        'text:ref-name': one.note.id,
      };
      return styled(encodedName('Footnote anchor'), element('text:note-ref', reference, text(String(one.note.number))));
    }
    case 'page':
      return element(
        'text:bookmark-ref',
        { 'text:reference-format': 'page', 'text:ref-name': one.target },
        text(one.standIn),
      );
    case 'term':
      return indexMark(one, story);
    case 'target':
      return bookmark(one.id);
    case 'picture':
      return picture(one, story);
    case 'math':
      return formula(one, story);
    case 'break':
      return wrap('text:line-break');
    case 'tab':
      return wrap('text:tab');
  }
}

export const spans = (content: Span[], story: Story, writePieces: WritePieces): Content =>
  content.map((one, index) => span(one, content[index - 1], story, writePieces));
