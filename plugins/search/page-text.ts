import type { Section } from '../model/page.ts';
import type { UnitText } from './format.ts';
import { type PageText, packText, unpackText } from './share.ts';

interface SearchablePage {
  /** From the source. */
  path: string;
  title: string;
  sections: Section[];
}

/** A longer section becomes several units, so that showing one result never takes a large download. */
const LONGEST_UNIT = 12_000;
const OPENING_LENGTH = 400;

function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  let rest = text;
  while (rest.length > LONGEST_UNIT) {
    const most = rest.slice(0, LONGEST_UNIT);
    const cut = [most.lastIndexOf('\n'), most.lastIndexOf(' ')].find((at) => at > LONGEST_UNIT / 2) ?? LONGEST_UNIT;
    pieces.push(rest.slice(0, cut));
    rest = rest.slice(cut);
  }
  return [...pieces, rest];
}

/** What there is to search in a page, packed. The first unit stands for the page itself. */
export function pageText({ path, title, sections }: SearchablePage): Uint8Array {
  const units: UnitText[] = [['', '', sections.find(({ text }) => text)?.text.slice(0, OPENING_LENGTH) ?? '']];
  const spans: Record<number, string> = {};
  const symbols: Record<number, string[]> = {};
  for (const { id, heading, text, code, names } of sections) {
    if (names) symbols[units.length] = names;
    if (code) spans[units.length] = code;
    for (const piece of piecesOf(text)) units.push([id, heading, piece]);
  }
  return packText(title, [path, spans, symbols], units);
}

/** The sections of a page, with their text still as JSON. Of the pieces of a long one, only the first has its heading. */
export function packedSections({ units }: PageText): { id: string; heading: string; text: Buffer }[] {
  let before = '';
  return units.slice(1).map((unit) => {
    // Inside a string, a quotation mark can follow only a backslash.
    const comma = unit.lastIndexOf(',"', -',""]'.length);
    const names = unit.toString('utf8', 0, comma);
    const [id, heading]: UnitText = JSON.parse(`${names}]`);
    const goesOn = names === before;
    before = names;
    return { id, heading: goesOn ? '' : heading, text: unit.subarray(comma + 1, -1) };
  });
}

export const sectionsOf = (packed: Uint8Array): Section[] =>
  packedSections(unpackText(packed)).map((section) => ({ ...section, text: JSON.parse(section.text.toString()) }));
