// The macros that the pages of Tcl and Tk take from their file `man.macros`.
import { heading, paragraph, tagged } from './man-macros.ts';
import { nothing } from './requests.ts';
import type { Command, Commands, Roff } from './roff.ts';

const quoted = (text = ''): string => `\\(lq${text}\\(rq`;

const beginDisplay: Command = ({ flow }) => flow.fill(false);

const endDisplay: Command = ({ flow }) => flow.fill(true);

/** Whether the page has defined these macros itself. Its versions draw for print, so ours are used all the same. */
export const definesTclMacros = ({ macros }: Roff): boolean => ['AP', 'BS', 'CS'].every((name) => macros.has(name));

export const TCL_MACROS: Commands = {
  // The box around the synopsis and the bars beside what is new are left out.
  BS: nothing,
  BE: endDisplay,
  VS: (roff, [, breaks]) => breaks && roff.flow.breakLine(),
  VE: nothing,
  CS({ flow }) {
    flow.tabStops = [];
    flow.fill(false);
  },
  CE: endDisplay,
  DS: beginDisplay,
  DE: endDisplay,
  QW: (roff, [text, after = '']) => roff.write(quoted(text) + after),
  PQ: (roff, [text, inside = '', after = '']) => roff.write(`(${quoted(text)}${inside})${after}`),
  QR: (roff, [from, to, after = '']) => roff.write(`${quoted(from)}\\(en${quoted(to)}${after}`),
  MT: (roff) => roff.write(quoted()),
  UL: (roff, [text = '', after = '']) => roff.write(`\\fI${text}\\fP${after}`),
  AS: nothing,
  AP: (roff, [type = '', name, direction]) =>
    tagged(roff, name ? `${type} \\fI${name}\\fR${direction ? ` (${direction})` : ''}` : `\\fI${type}`),
  OP(roff, [option = '', name = '', kind = '']) {
    tagged(roff, `Command-Line Name: \\fB${option}`);
    tagged(roff, `Database Name: \\fB${name}`);
    tagged(roff, `Database Class: \\fB${kind}`);
  },
  SO(roff, [page = 'options'], rest) {
    roff.strings.set('So', page);
    heading('section')(roff, ['STANDARD OPTIONS'], rest);
    roff.flow.fill(false);
    roff.flow.tabStops = [22, 44];
    roff.typesetter.useFont('B');
  },
  SE(roff) {
    roff.flow.fill(true);
    paragraph(roff);
    roff.input.unread('See the \\fB\\*(So\\fR manual entry for details on the standard options.');
  },
};

/** Two names are also man macros. They are told apart by their arguments. */
export const isManCall = (name: string, args: string[]): boolean =>
  (name === 'MT' && args.length > 0) || (name === 'OP' && args.length < 3);
