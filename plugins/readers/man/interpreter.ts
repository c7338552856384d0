// Reads roff line by line, and hands each line to the request or macro that it calls.
import type { Problems } from '../../model/diagnostic.ts';
import type { FileReader } from '../../model/files.ts';
import { CONDITIONS } from './conditions.ts';
import { DEFINITIONS } from './definitions.ts';
import { Flow } from './flow.ts';
import { Input } from './input.ts';
import { interpolate } from './interpolation.ts';
import { copied, type SourceLine, splitArguments, splitControl } from './lines.ts';
import { MAN_MACROS, tagged } from './man-macros.ts';
import { MDOC_PROLOGUE, mdocMacro } from './mdoc.ts';
import { nothing, REQUESTS } from './requests.ts';
import { type Command, Roff } from './roff.ts';
import { readTable } from './tbl.ts';
import { definesTclMacros, isManCall, TCL_MACROS } from './tcl-macros.ts';
import type { Block } from './tree.ts';

const BUILT_IN = new Map<string, Command>(
  Object.entries({
    ...REQUESTS,
    ...CONDITIONS,
    ...DEFINITIONS,
    ...MAN_MACROS,
    ...TCL_MACROS,
    ...MDOC_PROLOGUE,
    TS: (roff: Roff) => roff.input.isApart || readTable(roff, (lines, font) => readApart(roff, lines, font)),
    TE: nothing,
  }),
);

/** Pages define these for formatters that lack them, and would lose their headings and links by it. */
const NEVER_REPLACED = new Set(['TH', 'SH', 'SS', 'UR', 'UE', 'URL', 'MTO', 'MR']);

/** How DocBook, Asciidoctor and scdoc begin a list item: back into the margin, the mark, and forward again. */
const HANGING_MARK = /^\\h'-\d+'(.{1,20}?)\\h'\+\d+'\\c$/;

function commandFor(roff: Roff, name: string, args: string[]): SourceLine[] | Command | undefined {
  const isOurs = NEVER_REPLACED.has(name) || (Object.hasOwn(TCL_MACROS, name) && definesTclMacros(roff));
  const own = isOurs ? undefined : roff.macros.get(name);
  const builtIn = isManCall(name, args) ? MAN_MACROS[name] : BUILT_IN.get(name);
  return own ?? builtIn ?? (roff.isMdoc ? mdocMacro(name) : undefined);
}

const withoutBraces = (text: string): string => text.replace(/\\./g, (found) => (/[{}]/.test(found) ? '' : found));

function readControl(roff: Roff, line: string, name: string, written: string): void {
  const rest = Object.hasOwn(CONDITIONS, name) || name === 'do' ? written : withoutBraces(written);
  const args = splitArguments(rest);
  const command = commandFor(roff, name, args);
  if (Array.isArray(command)) roff.input.enterMacro(command, args.map(copied));
  // Those who know that arguments are copied write a backslash four times; the others mean one by two.
  else if (command) command(roff, rest.includes('\\\\\\\\') ? args.map(copied) : args, rest);
  else {
    roff.warnOnce(
      `unknown request "${line.charAt(0)}${name}"`,
      'define it with .de; or, if the line is text, begin it with \\&',
    );
    // A name that looks like no macro's is most likely a word that was put at the start of a line.
    const looksLikeCall = /^\.\s*(?:\w{1,2}|[A-Z]\w*)(?!\S)/.test(line);
    if (!looksLikeCall || args.length > 0) roff.write(looksLikeCall ? args.join(' ') : line);
  }
}

function readText(roff: Roff, written: string): void {
  const text = interpolate(roff, written, 'text');
  const mark = HANGING_MARK.exec(text)?.[1];
  if (mark) tagged(roff, mark);
  else if (written.trim() === '') roff.flow.space();
  else if (!/^\\[{}]\s*$/.test(text)) {
    if (text.startsWith(' ')) roff.flow.breakLine();
    roff.write(text);
  }
}

function readAll(roff: Roff): void {
  for (let next = roff.input.next(); next !== undefined; next = roff.input.next()) {
    // To roff, an escaped dot still calls a macro.
    const written = next.replace(/^\\(?=\.[BIR]{1,2} )/, '');
    const line = /^[.']/.test(written) ? interpolate(roff, written, 'arguments') : '';
    const control = splitControl(line);
    if (!control) readText(roff, written);
    else if (control.name !== '' && line !== '..') readControl(roff, line, control.name, control.rest);
  }
}

function readApart(roff: Roff, lines: SourceLine[], font: string): Block[] {
  const { flow, input, typesetter } = roff;
  const apart = new Flow(input);
  roff.flow = apart;
  typesetter.useFont(font);
  input.only(lines, () => readAll(roff));
  typesetter.useFont('R');
  roff.flow = flow;
  return apart.blocks;
}

export function interpret(lines: SourceLine[], file: string, files: FileReader, problems: Problems): Roff {
  const roff = new Roff(new Input(file, lines), files, problems, (name) => BUILT_IN.get(name));
  readAll(roff);
  return roff;
}
