import { POINTS_PER_PIXEL } from '../design.ts';
import type { Code, CodeLine, Inline, Mark } from '../model.ts';
import { editable } from './formulas.ts';
import { type Line, type Setting, type Span, scaledInto } from './pieces.ts';
import { capitalized } from './styles.ts';
import { inherited, type Style } from './stylesheet.ts';

/** In the order in which they are combined: the first is the one that a combined style is based on. */
const MARK_STYLES = Object.entries({
  code: 'Verbatim Char',
  key: 'Key',
  strong: 'Strong',
  emphasis: 'Emphasis',
  strike: 'Strikeout',
  underline: 'Underline',
  highlight: 'Highlight',
  sub: 'Subscript',
  sup: 'Superscript',
} satisfies Record<Mark, string>) as [Mark, string][];

interface Surroundings {
  setting: Setting;
  /** That of the paragraph. */
  style: Style;
  inLink?: boolean;
}

function spanOf(inline: Inline, around: Surroundings): Span | Span[] {
  const { setting, style, inLink } = around;
  switch (inline.type) {
    case 'text': {
      // In Word, bold within bold toggles back to plain.
      const isBold = inherited(style, 'bold');
      const shown = MARK_STYLES.filter(([mark]) => inline.marks.includes(mark) && !(isBold && mark === 'strong'));
      const names = [...shown.map(([, name]) => name), ...(inLink ? ['Hyperlink'] : [])];
      return { type: 'text', text: inline.text, style: setting.styles.character(names, style) };
    }
    case 'math':
      return editable(inline, setting.room.width - setting.indent);
    case 'link':
      return { ...inline, content: spansOf(inline.content, { ...around, inLink: true }) };
    case 'note': {
      const { note, again } = inline;
      return again ? { type: 'note-again', note } : { type: 'note', note, body: setting.setNote(note) };
    }
    case 'image': {
      const room = { width: setting.room.width - setting.indent, height: setting.room.height };
      const { file, description } = inline;
      return { type: 'picture', file, description, ...scaledInto(room, inline, POINTS_PER_PIXEL) };
    }
    default:
      return inline;
  }
}

function spansOf(content: Inline[], around: Surroundings): Span[] {
  return content.flatMap((inline, index): Span[] => {
    const spans = [spanOf(inline, around)].flat();
    if (inline.type !== 'note' || content[index - 1]?.type !== 'note') return spans;
    // Notes 1 and 2 must not read as note 12.
    return [{ type: 'text', text: ',', style: around.setting.styles.named('Superscript') }, ...spans];
  });
}

export function styledLine(name: string, content: Span[], setting: Setting): Line {
  const style = setting.styles.paragraph(name, setting);
  return { type: 'line', style, indent: inherited(style, 'indent') ?? 0, content };
}

export function line(name: string, content: Inline[], setting: Setting): Line {
  const empty = styledLine(name, [], setting);
  return { ...empty, content: spansOf(content, { setting, style: empty.style }) };
}

export const plainLine = (name: string, text: string, setting: Setting): Line =>
  styledLine(name, [{ type: 'text', text }], setting);

function codeSpans({ runs, marked, number }: CodeLine, digits: number, { styles }: Setting): Span[] {
  const spans = runs.map(({ text, color }): Span => {
    const names = [...(color ? [`Code ${capitalized(color)}`] : []), ...(marked ? ['Highlight'] : [])];
    return { type: 'text', text, style: styles.character(names) };
  });
  if (number === undefined) return spans;
  return [
    { type: 'text', text: `${String(number).padStart(digits)}  `, style: styles.named('Code Line Number') },
    ...spans,
  ];
}

export function codeLines({ title, lines }: Code, setting: Setting): Line[] {
  const digits = String(lines.at(-1)?.number ?? '').length;
  const spans = lines.flatMap((one): Span[] => [{ type: 'break' }, ...codeSpans(one, digits, setting)]).slice(1);
  const code = styledLine('Source Code', spans, { ...setting, direction: 'ltr', align: undefined });
  return title ? [plainLine('Code Title', title, setting), code] : [code];
}
