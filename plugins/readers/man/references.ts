// Finds the places where a page names another, or gives an address.
import { type Span, wordsOf } from './tree.ts';

export interface Reference {
  name: string;
  /** Empty if the page names none. */
  section: string;
  /** Set if it leads out of the site. */
  address?: string;
  start: number;
  end: number;
}

/** Where the text stands: it decides what is taken for a reference. */
export type Setting = 'prose' | 'see-also' | 'display' | 'heading';

const WITH_SECTION = /(?<![\w.:+@-])(?<name>\w[\w.:+@-]*)\((?<section>[1-9][a-z\d]*|n)\)/;
/** Tcl's pages also list bare names, parted by commas. */
const BARE_NAME = /(?<=^|, |\n)\w[\w:+-]*(?=,|\n|\.?$)/;
const WEB_ADDRESS = /\b(?<web>https?:\/\/\w(?:[^\s<>"“”()]|\(\w{1,50}\)){0,2000}(?<![.,;:!?'’\]]))/;
const MAIL_ADDRESS = /(?<=<)(?<mail>[\w.+-]+@[\w-]+\.[\w.-]+)(?=>)/;

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'), 'g');

const PATTERNS = {
  prose: anyOf(WEB_ADDRESS, MAIL_ADDRESS, WITH_SECTION),
  'see-also': anyOf(WEB_ADDRESS, MAIL_ADDRESS, WITH_SECTION, BARE_NAME),
  display: anyOf(WITH_SECTION),
};

/** The offsets at which the font turns from bold or italic to neither. */
function emphasisEnds(spans: Span[]): Set<number> {
  const ends = new Set<number>();
  let offset = 0;
  let emphatic = false;
  for (const { text, font } of spans) {
    if (emphatic && !font.bold && !font.italic) ends.add(offset);
    emphatic = Boolean(font.bold || font.italic);
    offset += text.length;
  }
  return ends;
}

export function findReferences(spans: Span[], setting: Setting): Reference[] {
  if (setting === 'heading') return [];
  const found = [...wordsOf(spans).matchAll(PATTERNS[setting])].map(({ 0: whole, groups, index }): Reference => {
    const { name = whole, section = '', web, mail } = groups ?? {};
    return { name, section, address: mail ? `mailto:${mail}` : web, start: index, end: index + whole.length };
  });
  if (setting !== 'display' || found.length === 0) return found;
  // In code, `exit(1)` is a call unless its name is marked.
  const ends = emphasisEnds(spans);
  return found.filter(({ name, start }) => ends.has(start + name.length));
}
