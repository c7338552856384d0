// mdoc is a language of its own. Its pages keep their words, headings and lists, and little of their other markup.
import { heading, paragraph, tagged } from './man-macros.ts';
import { nothing } from './requests.ts';
import type { Command, Commands, Roff } from './roff.ts';

/** Macros that may stand among the words of a line. */
const IN_LINE = new Set(
  `Ac Ad An Ao Ap Aq Ar Bc Bo Bq Brc Bro Brq Cd Cm Dc Do Dq Dv Ec Em Eo Er Ev Fa Fc Fl Fn Ft Ic Li Lk Ms Mt Nm No Ns Oc
  Oo Op Pa Pc Pf Po Pq Qc Ql Qo Qq Sc So Sq Sx Sy Ta Tn Va Vt Xc Xo Xr`.split(/\s+/),
);

const STANDS_FOR = new Map(
  Object.entries({ Ux: 'UNIX', At: 'AT&T UNIX', Bx: 'BSD', Fx: 'FreeBSD', Nx: 'NetBSD', Ox: 'OpenBSD', Nd: '\\-' }),
);

const isPunctuation = (word: string): boolean => /^[.,:;?!)\]]$/.test(word);

/** The text of a line, given with the name of its macro first. */
function textOf({ strings }: Roff, words: string[]): string {
  let text = '';
  for (const [index, word] of words.entries()) {
    const [before, next] = [words[index - 1], words[index + 1]];
    const isBare = next === undefined || isPunctuation(next) || IN_LINE.has(next);
    if (word === 'Nm' && !isBare && !strings.has('Nm')) strings.set('Nm', next);
    if (word === 'Fl') text += ' \\-';
    else if (word === 'Nm' && isBare) text += ` ${strings.get('Nm')?.slice(0, 100) ?? ''}`;
    else if (STANDS_FOR.has(word)) text += ` ${STANDS_FOR.get(word)}`;
    else if (index === 0 || IN_LINE.has(word)) continue;
    else if (isPunctuation(word) || before === 'Fl') text += word;
    else text += words[index - 2] === 'Xr' ? `(${word})` : ` ${word}`;
  }
  return text.trim();
}

const begin: Command = (roff) => {
  roff.isMdoc = true;
  roff.warnOnce(
    'this is an mdoc page: its words are kept, but most of its markup is not',
    'convert it with "mandoc -T man" or "mandoc -T markdown"',
  );
};

/** The macros that mark a page as mdoc. */
export const MDOC_PROLOGUE: Commands = {
  Dd: begin,
  Dt(roff, [name = '', section = ''], rest) {
    begin(roff, [], rest);
    roff.header ??= { name: roff.typesetter.plain(name), section, date: '' };
  },
};

const STRUCTURE: Commands = {
  Sh: heading('section'),
  Ss: heading('subsection'),
  Pp: ({ flow }) => flow.space(),
  Bl: ({ flow }) => flow.indent(false),
  It: (roff, args) => tagged(roff, textOf(roff, ['It', ...args]) || '\\(bu'),
  El: ({ flow }) => flow.outdent(),
  Bd: (roff, [kind]) => (kind === '-literal' || kind === '-unfilled' ? roff.flow.fill(false) : paragraph(roff)),
  Ed: ({ flow }) => flow.fill(true),
  ...Object.fromEntries(['Os', 'Sm', 'Bk', 'Bf', 'Tg'].map((name) => [name, nothing])),
};

export const mdocMacro = (name: string): Command =>
  (Object.hasOwn(STRUCTURE, name) && STRUCTURE[name]) || ((roff, args) => roff.write(textOf(roff, [name, ...args])));
