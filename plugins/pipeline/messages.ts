// How messages look on a terminal.

import { join } from 'node:path';
import { styleText } from 'node:util';
import { DOT_NAMES } from '../dialects/private-files.ts';
import { type Diagnostic, isError, type Notice, type Place, Problems, type Report } from '../model/diagnostic.ts';
import { printable } from '../model/escape.ts';
import { remember } from '../model/lazy.ts';
import { ProjectFiles } from '../source/files.ts';
import { Guard, projectFolder } from '../source/guard.ts';

const LINE_WIDTH = 120;
const SUBJECTS_SHOWN = 12;
/** One dead target that 300 pages link to must not push all else off the screen. */
const REPEATS_SHOWN = 5;

type Style = Parameters<typeof styleText>[0];

export const paint = (style: Style, text: string, stream: NodeJS.WriteStream = process.stderr): string =>
  stream.isTTY && !process.env.NO_COLOR ? styleText(style, text, { validateStream: false }) : text;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Where a diagnostic's file is, from the current folder. Names in angle brackets are no files. */
export const shownFile = (file: string, dir: string): string =>
  file.startsWith('<') ? file : join(projectFolder(dir), file);

const oneLine = (text: string): string => printable(text).replace(/\s*\n\s*/g, ' ');

function sourceLines({ line, column }: Diagnostic, lines: string[]): string[] {
  const text = line && lines[line - 1];
  if (!text) return [];
  const from = Math.max(0, (column ?? 1) - LINE_WIDTH * 0.75);
  const shown = printable(text.slice(from, from + LINE_WIDTH));
  const gutter = String(line).padStart(5);
  const pointer = column
    ? [
        `${paint('dim', `${' '.repeat(gutter.length)} |`)} ${shown.slice(0, column - 1 - from).replace(/[^\t]/gu, ' ')}^`,
      ]
    : [];
  return [`${paint('dim', `${gutter} |`)} ${shown}`, ...pointer];
}

/** The message of a notice, with what it is about and how often. */
export function noticeText({ message, count, subjects = [] }: Notice, most = SUBJECTS_SHOWN): string {
  const more = subjects.length > most ? ` and ${subjects.length - most} more` : '';
  const named = subjects.length > 0 ? `: ${subjects.slice(0, most).join(', ')}${more}` : '';
  return message + named + (count > Math.max(1, subjects.length) ? ` (${count} places)` : '');
}

function entry(place: Partial<Place>, label: string, message: string, dir: string): string {
  const { file, line, column } = place;
  const where = file && [shownFile(file, dir), line, line && column].filter(Boolean).join(':');
  return `${where ? `${paint('bold', oneLine(where))}: ` : ''}${label} ${oneLine(message)}`;
}

const hintLines = (hint: string | undefined): string[] =>
  hint ? [`   ${paint('cyan', 'hint:')} ${oneLine(hint)}`] : [];

/** Pages in different folders spell the way to one target differently. */
const kindOf = ({ severity, message }: Diagnostic): string => severity + message.replace(/"(?:\.{0,2}\/)+/, '"');

function diagnosticLines(diagnostics: Diagnostic[], dir: string): string[] {
  const files = new ProjectFiles(new Guard(dir, DOT_NAMES));
  const texts = new Map<string, string[]>();
  const ignoredProblems = new Problems();
  const linesOf = (file: string): string[] =>
    remember(
      texts,
      file,
      () => ignoredProblems.attempt(() => files.settingsText(file, ignoredProblems))?.split('\n') ?? [],
    );
  const kinds = new Map<string, Diagnostic[]>();
  for (const one of diagnostics) remember(kinds, kindOf(one), () => []).push(one);

  // Errors come last, where the eye is when the build ends.
  const ordered = diagnostics.toSorted((a, b) => Number(isError(a)) - Number(isError(b)));
  return ordered.flatMap((diagnostic) => {
    const { file, line, severity, message, hint } = diagnostic;
    const alike = kinds.get(kindOf(diagnostic)) ?? [];
    const shown = alike.slice(0, REPEATS_SHOWN);
    if (!shown.includes(diagnostic)) return [];
    const hidden = diagnostic === shown.at(-1) ? alike.length - shown.length : 0;
    return [
      entry(diagnostic, paint(isError(diagnostic) ? 'red' : 'yellow', `${severity}:`), message, dir),
      ...sourceLines(diagnostic, file && line ? linesOf(file) : []),
      ...hintLines(hint),
      ...(hidden > 0 ? [`   and ${hidden} more like this; "composer check --format json" lists them all`] : []),
    ];
  });
}

/** Prints to standard error: notices, then each diagnostic with its line of source. `dir` is the project folder. */
export function printReport({ diagnostics = [], notices = [] }: Partial<Report>, dir: string): void {
  const noticeLines = notices.flatMap((one) => [
    entry(one, paint('blue', 'notice:'), noticeText(one), dir),
    ...hintLines(one.hint),
  ]);
  process.stderr.write([...noticeLines, ...diagnosticLines(diagnostics, dir)].map((line) => `${line}\n`).join(''));
}

export function countProblems(diagnostics: Diagnostic[]): string {
  const errors = diagnostics.filter(isError).length;
  return `${errors > 0 ? `${counted(errors, 'error')}, ` : ''}${counted(diagnostics.length - errors, 'warning')}`;
}
