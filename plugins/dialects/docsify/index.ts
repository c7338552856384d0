// What docsify adds to Markdown: callouts, embedded files, options in headings and titles, and its own addresses.

import type { Line } from '../../convert/context.ts';
import { headingIds } from '../../convert/headings.ts';
import type { TextHost, TextRule } from '../../convert/text-rules.ts';
import { MARKDOWN } from '../../source/naming.ts';
import type { Dialect } from '../dialect.ts';
import { lenientFrontMatter } from '../shared/lenient-front-matter.ts';
import { dedent, fenced, inFences, marginOf, withMargin } from '../shared/lines.ts';
import { type MarkerSyntax, markedPart } from '../shared/marked-part.ts';
import { rootLinks } from '../shared/root-links.ts';
import { withoutFrontMatter } from '../shared/splice.ts';

const CALLOUT = /^( *)([?!])> ?(.*)/;
const EMBED = /^ *\[[^\]]*\]\(([^\s:)]+) ['"](:include[^'"]*)['"]\) *$/;
const TITLE_OPTIONS =
  /(\]\([^\s()]+) ['"](:(?:size|ignore|target|disabled|class|id|no-zoom|crossorgin)\b[^'"]*)['"]\)/g;

/** What stands between the first and the last comment such as `/// [name]`. */
const FRAGMENTS: MarkerSyntax = {
  noun: 'fragment',
  markersIn(lines) {
    const names = lines.map(({ text }) => /(?:\/\/\/|###) *\[(.+?)\]/.exec(text)?.[1]);
    const last = new Map(names.map((name, index) => [name, index]));
    return names.map((name, index) => (name ? { name, isEnd: last.get(name) === index } : undefined));
  },
  hint: (name) => `put "/// [${name}]" above and below it`,
  keepsMarkers: true,
};

/** Markdown is included, and any other file is shown as code. */
function embedded(at: Line, path: string, options: string, host: TextHost): Line[] {
  const file = host.document.files.resolve(path, at.file);
  const part = /:fragment=(\S+)/.exec(options)?.[1];
  const select = part ? (all: Line[]) => dedent(markedPart(all, part, FRAGMENTS)) : undefined;
  if (MARKDOWN.test(file) && !options.includes(':type=code'))
    return withMargin(marginOf(at), host.include(file, at, { part, select: select ?? withoutFrontMatter }));
  const language = /:type=code +(\w+)/.exec(options) ?? /\.(\w+)$/.exec(file);
  return fenced(host.include(file, at, { select, literal: true }), language?.[1] ?? '', at);
}

function withoutOptions(text: string): string {
  if (text.startsWith('#'))
    return text.replace(/ (?:<!-- )?\{docsify-ignore(?:-all)?\}(?: -->)?/, '').replace(/ :id=(\S+) *$/, ' {#$1}');
  return text.replace(TITLE_OPTIONS, (_, start: string, options: string) => {
    const width = /:size=(\d+%?)/.exec(options)?.[1];
    return `${start})${width ? `{width=${width}}` : ''}`;
  });
}

const helpers: TextRule = {
  mark: /[?!]>|['"]:[a-z]|:id=|\{docsify-/,
  rewrite(lines, host) {
    const isCode = inFences(lines);
    return lines.flatMap((line, index) => {
      if (isCode[index]) return line;
      const [, path, options = ''] = EMBED.exec(line.text) ?? [];
      const isText = options.includes(':type=code') || !/\.(?:html?|mp[34]|ogg)$/.test(path ?? '');
      if (path && isText) return embedded(line, path, options, host);
      const text = withoutOptions(line.text);
      const [, margin, sign, words] = CALLOUT.exec(text) ?? [];
      const texts = sign ? [`${margin}> [!${sign === '?' ? 'TIP' : 'IMPORTANT'}]`, `${margin}> ${words}`] : [text];
      return texts.map((one) => ({ ...line, text: one }));
    });
  },
};

const slug = (text: string): string =>
  text
    .replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase())
    .replace(/[\u2000-\u206f!-,./:-@[-^`{-~]/g, '')
    .replace(/[\s-]+/g, '-')
    .replace(/^\d/, '_$&');

/** `#/guide?id=setup` is `/guide#setup`. */
const plainAddress = (address: string): string =>
  address.includes('//') ? address : address.replace(/^\/?#\//, '/').replace('?id=', '#');

export const dialect: Dialect = {
  text: [helpers],
  rules: [headingIds({ slug }), rootLinks(plainAddress)],
  frontMatter: lenientFrontMatter,
};
