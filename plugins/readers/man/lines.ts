// Cuts roff into lines, and a control line into its name and arguments.

export interface SourceLine {
  text: string;
  /** Counted from 1. */
  line: number;
}

/** What is left of a line without its comment, and whether it goes on in the next. */
function uncomment(line: string): { text: string; continues: boolean } {
  for (let at = line.indexOf('\\'); at >= 0; at = line.indexOf('\\', at + 2)) {
    const next = line[at + 1];
    // A comment on a line of its own, even after several dots, leaves the lone dot that does nothing.
    if (next === '"') return { text: line.slice(0, at).replace(/^(?:\.+ *)?$/, '.'), continues: false };
    if (next === '#' || next === undefined) return { text: line.slice(0, at), continues: true };
  }
  return { text: line, continues: false };
}

/** Without comments, and with continued lines joined. */
export function splitLines(source: string): SourceLine[] {
  const lines: SourceLine[] = [];
  let unfinished: SourceLine | undefined;
  for (const [index, written] of source.replace(/\n$/, '').split('\n').entries()) {
    const { text, continues } = uncomment(written);
    const line = unfinished ?? { text: '', line: index + 1 };
    line.text += text;
    if (!unfinished) lines.push(line);
    unfinished = continues ? line : undefined;
  }
  return lines;
}

/** The name of the request or macro that a line calls, and all that follows it. Undefined for a line of text. */
export function splitControl(text: string): { name: string; rest: string } | undefined {
  const [, name, rest = ''] = /^[.'][ \t]*([^ \t\\]*)[ \t]*(.*)$/s.exec(text) ?? [];
  return name === undefined ? undefined : { name, rest };
}

/** Arguments are parted by spaces or held in quotes, within which a doubled quote is one. */
export function splitArguments(text: string): string[] {
  const args: string[] = [];
  let at = 0;
  while (at < text.length) {
    if (text[at] === ' ') {
      at++;
      continue;
    }
    const quoted = text[at] === '"';
    const start = quoted ? ++at : at;
    while (at < text.length) {
      if (text[at] === '\\' || (quoted && text.startsWith('""', at))) at += 2;
      else if (text[at] === (quoted ? '"' : ' ')) break;
      else at++;
    }
    const argument = text.slice(start, at++);
    args.push(quoted ? argument.replaceAll('""', '"') : argument);
  }
  return args;
}

/** Text as roff stores it in a string, a macro or an argument: with one level of backslashes taken off. */
export const copied = (text: string): string => text.replace(/\\([\\.])/g, '$1');
