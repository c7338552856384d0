// GitBook's `{% … %}` blocks, as the Markdown that does the same here.

import type { Extension, Line } from '../../convert/context.ts';
import type { TextHost, TextRule } from '../../convert/text-rules.ts';
import type { Dialect } from '../dialect.ts';
import { lenientFrontMatter } from '../shared/lenient-front-matter.ts';
import { inFences, withFenceTitles } from '../shared/lines.ts';
import { splice, withoutFrontMatter } from '../shared/splice.ts';
import { mentions } from './mentions.ts';

const TAG = /`[^`]*`|\{%-? *([a-z]+(?:-[a-z]+)*)( .{0,2000}?)??-?%\}/g;
const HINTS = new Map([
  ['success', 'tip'],
  ['warning', 'warning'],
  ['danger', 'danger'],
]);

/** These only frame what they hold. */
const FRAMES = /^(?:end)?(?:content-ref|code|stepper|step|columns|column)$|^end(?:tab|embed|file)$/;

const directive = (text: string): string => `<!-- composer >> ${text.replaceAll('>', '&gt;')} -->`;

function link(address: string | undefined, words = address): string | undefined {
  return address && `[${words?.replace(/[\\[\]*_]/g, '\\$&')}](<${address}>)`;
}

const option = (options: string, name: string): string | undefined =>
  new RegExp(`\\b${name}=(["'])(.*?)\\1`).exec(options)?.[2];

const MARKDOWN_FOR = new Map<string, (options: string) => string | undefined>([
  ['hint', (options) => `::: ${HINTS.get(option(options, 'style') ?? '') ?? 'note'}`],
  ['endhint', () => ':::'],
  ['tabs', () => directive('tabs-begin')],
  ['tab', (options) => directive(`tab ${option(options, 'title') ?? ''}`)],
  ['endtabs', () => directive('tabs-end')],
  ['embed', (options) => link(option(options, 'url'))],
  ['file', (options) => link(option(options, 'src'), option(options, 'src')?.replace(/.*\//, ''))],
  ['page-ref', (options) => link(option(options, 'page'))],
]);

function linesFor([typed, name, options = '']: RegExpExecArray, at: Line, host: TextHost): Line[] {
  if (!name) return [{ ...at, text: typed }];
  if (/^(?:end)?raw$/.test(name)) return [];
  const path = name === 'include' && /^ *(["'])([^:]+?)\1/.exec(options)?.[2];
  if (path)
    return host.include(host.document.files.resolve(path, at.file), at, { select: withoutFrontMatter, ownLinks: true });
  const text = FRAMES.test(name) ? '' : MARKDOWN_FOR.get(name)?.(options);
  // A block may share its line with text.
  return (text === undefined ? [typed] : ['', '', text, '', '']).map((one) => ({ ...at, text: one }));
}

function codeTitleAt({ text }: Line): string | undefined {
  const [tag] = text.matchAll(TAG);
  return tag?.[1] && (tag[1] === 'code' ? (option(tag[2] ?? '', 'title') ?? '') : '');
}

const blocks: TextRule = {
  mark: /\{%/,
  rewrite(lines, host) {
    const isCode = inFences(lines);
    return withFenceTitles(lines, codeTitleAt).flatMap((at, index) =>
      isCode[index] ? at : splice(at, TAG, (match) => linesFor(match, at, host)),
    );
  },
};

/** `$$` is its only mark for math, within a line too. */
const inlineMath: Extension = (md) =>
  md.core.ruler.after('inline', 'gitbook_math', ({ tokens }) => {
    for (const { children } of tokens)
      if (children && children.length > 1) for (const child of children) if (child.markup === '$$') child.markup = '$';
  });

export const dialect: Dialect = {
  text: [mentions, blocks],
  rules: [inlineMath],
  frontMatter: lenientFrontMatter,
};
