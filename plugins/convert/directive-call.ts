import type { Token } from 'markdown-it';
import type { Directive, DirectiveCall } from '../model/api.ts';
import type { Place } from '../model/diagnostic.ts';
import { escapeHtml } from '../model/escape.ts';
import type { ListStyle } from '../model/slot.ts';
import type { Layouts } from '../render/layouts.ts';
import type { Document, Quoted, Source } from './context.ts';
import type { HeadingMeta } from './headings.ts';
import { linkSlot } from './links.ts';
import { setAttributes } from './markdown/attribute-list.ts';
import { copyOrigin, envOf, placeOf } from './origin.ts';
import { withValues } from './templates/stand-ins.ts';
import { blockToken, inlineToken, markup } from './tokens.ts';

/** A title that is ready-made HTML, in place of the rest of the line. */
export interface GivenTitle {
  html: string;
  label: () => string;
}

/** What the built-in directives get beyond what plugins do. */
export interface Call extends DirectiveCall {
  document: Document;
  /** The file that the directive stands in. */
  source: Source;
  style: ListStyle;
  /** The directive blocks around it, outermost first. */
  parents: { name: string; args: string[] }[];
  title(from: number, level?: number, options?: { invisible?: boolean }): string;
  inline(markdown: string, place?: Place): string;
  markdown(markdown: string, place?: Place, quoted?: Quoted): string;
  /** The level of the heading that it stands under. */
  headingLevel(): number;
  url(target: string, place?: Place): string;
  tokens(tokens: Token[]): string;
  /** A line of Markdown as HTML, at once. */
  phrase(markdown: string): string;
  /** Carries out another directive instead, with this title. */
  delegate(text: string, title: GivenTitle): undefined;
}

export type BuiltIn = Directive<Call>;

/** What a directive gives, in order. */
export type Piece = { html: string } | { tokens: Token[] } | { source: Source } | { inline: Source } | 'content';

export interface CallHost {
  document: Document;
  layouts: Layouts;
  style: ListStyle;
  parents: Call['parents'];
  headingLevel(): number;
  phrase(markdown: string): string;
}

/** The arguments; a path with spaces can be put in double quotes, which an editor may have curled. */
const splitArguments = (text: string): RegExpExecArray[] => [
  ...text.matchAll(/"([^"]*)"(?=\s|$)|[“”„«]([^“”„«»]*)[“”»](?=\s|$)|\S+/g),
];

/** What Markdown's own links refuse. */
const RUNS_CODE = /^(?:javascript|vbscript|file|data(?!:image\/(?:gif|png|jpeg|webp);)):/i;

/** Where authors may not write HTML, a directive must not run a script for them either. */
function isAllowed(target: string, place: Place, { settings, problems }: Document): boolean {
  // Browsers pass over spaces and control characters in a scheme.
  const scheme = settings.markdown.html ? undefined : RUNS_CODE.exec(target.replace(/[\0- ]/g, ''))?.[0];
  if (scheme)
    problems.warn(place, `a "${scheme}" address is refused while markdown.html is off`, 'give a page or a web address');
  return !scheme;
}

/** Runs a directive. `text` is what follows its name. */
export function callDirective(
  directive: BuiltIn,
  text: string,
  token: Token,
  host: CallHost,
  given?: GivenTitle,
): { pieces: Piece[]; args: string[] } | { delegated: string; title: GivenTitle } {
  const { document } = host;
  const source = envOf(token)?.source ?? { file: document.file, text: '', line: 1 };
  const place = placeOf(token) ?? { file: source.file };
  const matches = splitArguments(text);
  const args = matches.map((match) => withValues(document, match[1] ?? match[2] ?? match[0]));
  const typed = (from: number): string => text.slice(matches[from]?.index ?? text.length).trim();
  const rest = (from: number): string => withValues(document, typed(from));

  // What is not yet HTML stands in the returned string as a numbered mark. Input never holds NUL.
  const marked: Piece[] = [];
  const mark = (piece: Piece): string => `\0#${marked.push(piece) - 1}#`;
  const embed = (markdown: string, at: Place): Source => ({
    file: at.file,
    text: markdown,
    line: at.line ?? 1,
    cell: at.cell,
    embedded: true,
  });
  const line = (markdown: string): Token => copyOrigin(inlineToken(markdown), token);
  let delegated: { delegated: string; title: GivenTitle } | undefined;

  const html = directive.run({
    ...host,
    args,
    rest,
    place,
    source,
    meta: document.meta,
    content: mark('content'),
    title(from, level = 0, { invisible = false } = {}) {
      if (!given && rest(from) === '') return '';
      const isHeading = level >= 1 && level <= 6;
      const [, title = typed(from), id] =
        (isHeading && !given && /^(.*\S) +\{#([^\s{}]*)\}\s*$/s.exec(typed(from))) || [];
      const words = given ? inlineToken('', [markup(given.html)]) : line(title);
      if (!isHeading) return mark({ tokens: [words] });
      const open = copyOrigin(blockToken('heading_open', `h${level}`, 1), token);
      if (id) setAttributes(open, [['id', withValues(document, id)]]);
      open.meta = { byDirective: true, invisible, label: given?.label } satisfies HeadingMeta;
      return mark({ tokens: [open, words, blockToken('heading_close', open.tag, -1)] });
    },
    text: (value) => escapeHtml(String(value)),
    inline: (markdown, at) => mark(at ? { inline: embed(markdown, at) } : { tokens: [line(markdown)] }),
    markdown: (markdown, at = place, quoted = undefined) => mark({ source: { ...embed(markdown, at), quoted } }),
    tokens: (tokens) => mark({ tokens: tokens.map((one) => copyOrigin(one, token)) }),
    url: (target, at = place) => (isAllowed(target, at, document) ? escapeHtml(linkSlot(document, target, at)) : ''),
    id: (prefix) => document.ids.next(prefix),
    read: (path) => document.files.text(document.files.resolve(path, source.file), document.problems, place),
    partial: (name, data) => host.layouts.partial(name, { strings: document.settings.strings, ...data }),
    warn: (message, hint) => document.problems.warn(place, message, hint),
    delegate(other, title) {
      delegated = { delegated: other, title };
      return undefined;
    },
  });
  if (delegated) return delegated;
  const parts = (html ?? '').split(/\0#(\d+)#/);
  const pieces = parts.flatMap((part, index): Piece[] =>
    index % 2 === 1 ? marked.slice(Number(part), Number(part) + 1) : part ? [{ html: part }] : [],
  );
  return { pieces, args };
}
