// The macros of man(7), with groff's additions.
import { isExternal } from '../../model/url.ts';
import { evaluate } from './expressions.ts';
import { nothing } from './requests.ts';
import type { Command, Commands, Roff } from './roff.ts';

const joined = (args: string[]): string | undefined => (args.length > 0 ? args.join(' ') : undefined);

const inFont =
  (font: string): Command =>
  (roff, args) =>
    roff.writeIn(font, joined(args));

const alternating =
  (...fonts: [string, string]): Command =>
  (roff, args) =>
    roff.writeIn('R', args.map((text, index) => `\\f${fonts[index % 2]}${text}`).join(''));

export const heading =
  (type: 'section' | 'subsection'): Command =>
  (roff, args) => {
    // A link whose end was forgotten stops here.
    roff.typesetter.href = undefined;
    roff.flow.heading(type);
    roff.writeIn('R', joined(args));
  };

export function paragraph({ flow, typesetter }: Roff): void {
  typesetter.useFont('R');
  flow.paragraph();
}

/** Begins a tagged paragraph. Without a `tag`, the next line is taken for it. */
export function tagged(roff: Roff, tag?: string): void {
  roff.flow.item();
  roff.writeIn('R', tag);
}

function impliedScheme(address: string): string {
  if (/^[^/@]+@[^/@]+$/.test(address)) return 'mailto:';
  return address.startsWith('www.') ? 'https://' : '';
}

function beginLink(roff: Roff, address: string, scheme = ''): void {
  const typed = roff.typesetter.plain(address).replace(/^<(.*)>$/, '$1');
  const href = isExternal(typed) ? typed : (scheme || impliedScheme(typed)) + typed;
  roff.link = { address, written: roff.written };
  roff.typesetter.href = /^(?:javascript|vbscript|data|file):|^$/i.test(href.replace(/[\0- ]/g, '')) ? undefined : href;
}

const endLink: Command = (roff, after) => {
  const { link, typesetter, written } = roff;
  // The address is shown if there is no other text, or if it cannot be followed.
  if (link && (link.written === written || !typesetter.href)) roff.write(link.address);
  roff.link = undefined;
  typesetter.href = undefined;
  if (after.length === 0) return;
  roff.flow.join();
  roff.write(after.join(' '));
};

/** A whole link on one line, as the `www` macros write it. */
const link =
  (scheme: string): Command =>
  (roff, [address = '', text, ...after], rest) => {
    beginLink(roff, address, scheme);
    if (text) roff.write(text);
    endLink(roff, after, rest);
  };

export const MAN_MACROS: Commands = {
  TH(roff, args) {
    const [name = '', section = '', date = ''] = args.map((text) => roff.typesetter.plain(text).trim());
    roff.header ??= { name, section, date };
  },
  SH: heading('section'),
  SS: heading('subsection'),
  PP: paragraph,
  LP: paragraph,
  P: paragraph,
  HP: paragraph,
  TP: (roff) => tagged(roff),
  TQ: (roff) => tagged(roff),
  IP(roff, [tag = '']) {
    roff.typesetter.useFont('R');
    if (roff.typesetter.plain(tag).trim()) tagged(roff, tag);
    else roff.flow.indentedParagraph();
  },
  RS: ({ flow }, [distance]) => flow.indent(!distance || evaluate(distance, 'n').value > 0),
  RE: ({ flow }, [level]) => flow.outdent(level && /^\d+$/.test(level) ? Number(level) - 1 : undefined),
  EX: ({ flow }) => flow.fill(false),
  EE: ({ flow }) => flow.fill(true),
  B: inFont('B'),
  SB: inFont('B'),
  I: inFont('I'),
  R: inFont('R'),
  SM: (roff, args) => args.length > 0 && roff.write(args.join(' ')),
  BI: alternating('B', 'I'),
  BR: alternating('B', 'R'),
  IB: alternating('I', 'B'),
  IR: alternating('I', 'R'),
  RB: alternating('R', 'B'),
  RI: alternating('R', 'I'),
  SY(roff, [command]) {
    paragraph(roff);
    roff.writeIn('B', command);
  },
  YS: paragraph,
  OP: (roff, [option = '', value]) => roff.writeIn('R', `[\\fB${option}${value ? `\\fI\\~${value}` : ''}\\fR]`),
  MR: (roff, [name = '', section, after = '']) =>
    roff.writeIn('B', `${name}\\fR${section ? `(${section})` : ''}${after}`),
  UR: (roff, [address = '']) => beginLink(roff, address),
  UE: endLink,
  MT: (roff, [address = '']) => beginLink(roff, address, 'mailto:'),
  ME: endLink,
  URL: link(''),
  MTO: link('mailto:'),
  DT({ flow }) {
    flow.tabStops = [];
  },
  PD: nothing,
  AT: nothing,
  UC: nothing,
  IX: nothing,
  LINKSTYLE: nothing,
};
