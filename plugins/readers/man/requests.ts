// The requests of roff itself that shape the text.
import { columnsOf, evaluate } from './expressions.ts';
import type { Command, Commands } from './roff.ts';
import { readSource } from './so.ts';

const TAB_STOPS = { most: 40, farthest: 200 };

/** About paper, type, hyphenation, traps or the formatter itself. Those that would run commands or write files are here too. */
const WITHOUT_EFFECT = `
  ab ad af aln backtrace bd blm bp c2 cc cf cflags ch chop class close color cp cs cu defcolor device dt ec em eo ev evc
  ex fam fc fcolor fl fp fschar fspecial gcolor hc hcode hla hlm hpf hpfa hw hy hym hys it itc kern lc length lf lg
  linetabs ll ls lsm lt mc mk mso msoquiet na ne nh nm nn nroff ns nx open opena os output pc pi pl pm pn po ps pso pvs
  rchar rd rnn rs rt schar shc sizes special spreadwarn ss sty substring sv sy tc tkf tl tm tm1 tmc trf trin trnt troff uf
  ul vpt vs warn warnscale wh write writec writem`;

export const nothing: Command = () => {};

const breakLine: Command = ({ flow }) => flow.breakLine();

const readAgain =
  (prefix: string): Command =>
  ({ input }, _, rest) =>
    rest && input.unread(prefix + rest);

export const REQUESTS: Commands = {
  ...Object.fromEntries(
    WITHOUT_EFFECT.trim()
      .split(/\s+/)
      .map((name) => [name, nothing]),
  ),
  br: breakLine,
  brp: breakLine,
  in: breakLine,
  ti: breakLine,
  ce: breakLine,
  rj: breakLine,
  sp: ({ flow }, [distance = '1']) => (evaluate(distance, 'v').value > 0 ? flow.space() : flow.breakLine()),
  nf: ({ flow }) => flow.fill(false),
  fi: ({ flow }) => flow.fill(true),
  ft: ({ typesetter }, [name = '']) => typesetter.useFont(name),
  ta({ flow }, stops) {
    flow.tabStops = [];
    // `T` makes the stops after it repeat, which is near enough to plain tabs.
    if (stops.includes('T')) return;
    for (const stop of stops.slice(0, TAB_STOPS.most)) {
      const from = stop.startsWith('+') ? (flow.tabStops.at(-1) ?? 0) : 0;
      flow.tabStops.push(Math.min(from + columnsOf(stop), TAB_STOPS.farthest));
    }
  },
  so: readSource,
  do: readAgain('.'),
  nop: readAgain(''),
};
