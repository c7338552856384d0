// The Liquid that pages use for links, code and includes. Each is a look-up: conditions and loops stay as typed.
import { readYaml } from '../../../config/yaml.ts';
import type { Document, Line } from '../../convert/context.ts';
import type { TextHost, TextRule } from '../../convert/text-rules.ts';
import { type Data, toData } from '../../model/data.ts';
import { Problems } from '../../model/diagnostic.ts';
import { once } from '../../model/lazy.ts';
import { textUnder } from '../shared/front-matter-values.ts';
import { splice } from '../shared/splice.ts';

/** The start of the site's own addresses. */
const TOP = String.raw`(?:\{\{-? *site\.(?:baseurl|url|github\.url) *-?\}\}){1,2}\/?`;
const MARKUP = new RegExp(
  String.raw`(?:${TOP})?\{%-? *(?<tag>\w+)(?<rest>[^%]{0,2000}?)-?%\}|${TOP}|\{\{-?(?<value>[^{}]{1,500}?)-?\}\}`,
  'g',
);
const ADDRESS = /^(["'])\/?([^"']*)\1(?: *\| *(?:relative_url|absolute_url|prepend: *site\.(?:base)?url))+$/;
const PARAMETER = /([\w-]+) *= *(["'])(.*?)\2/g;
const LOGIC = /\{%-? *(?:if|unless|case|for|assign|capture)\b/;

/** Longer than any fence in the code. */
const FENCE = '~'.repeat(8);

const BLOCKS = ['raw', 'comment'];

function siteValues({ files }: Document): Data | undefined {
  const file = ['/_config.yml', '/_config.yaml'].map((name) => files.resolve(name, '')).find(files.exists);
  const ignoredProblems = new Problems();
  return file && ignoredProblems.attempt(() => toData(readYaml(files.text(file, ignoredProblems), file)));
}

/** Undefined for a file that is a program, or that a theme has. */
function included(tag: string, rest: string, at: Line, host: TextHost): Line[] | undefined {
  const { files } = host.document;
  const [name = ''] = rest.split(/\s/);
  const file = tag === 'include' ? files.resolve(`/_includes/${name}`, '') : files.resolve(name, at.file);
  if (!files.exists(file) || LOGIC.test(files.text(file, new Problems()))) return undefined;
  const given = new Map([...rest.matchAll(PARAMETER)].map(([, key, , value]) => [key, value]));
  const filled = (text: string): string =>
    text.replace(/\{\{-? *include\.([\w-]+)[^{}]*\}\}/g, (typed, key) => given.get(key) ?? typed);
  return host.include(file, at).map((line) => ({ ...line, text: filled(line.text) }));
}

function addressFor(tag: string, rest: string): string | undefined {
  if (tag === 'link') return `/${rest.replace(/^\//, '')}`;
  return tag === 'post_url' ? `/_posts/${rest.replace(/^\//, '')}` : undefined;
}

/** A fence for a `highlight` tag. It needs a line of its own, which the tag may not have. */
function fenceFor({ 0: typed, index, input }: RegExpExecArray, info: string): string[] {
  const breakFor = (text: string): string[] => (/[^\s>]/.test(text) ? [''] : []);
  const fence = FENCE + info.replace(/\blinenos\b/, 'showLineNumbers');
  return [...breakFor(input.slice(0, index)), fence, ...breakFor(input.slice(index + typed.length))];
}

function rewrite(lines: Line[], host: TextHost): Line[] {
  const site = once(() => siteValues(host.document));

  function textForValue(code: string): string | undefined {
    const path = ADDRESS.exec(code)?.[2];
    if (path !== undefined) return `/${path}`;
    const [, owner, keys = ''] = /^(site|page)\.([\w.-]+)$/.exec(code) ?? [];
    return owner && textUnder(owner === 'site' ? site() : host.document.meta, keys)?.trim();
  }

  /** The `raw` or `comment` block that has not ended yet. */
  let block: string | undefined;

  function linesFor(match: RegExpExecArray, at: Line): Line[] {
    const [typed, { tag, rest = '', value } = {}] = [match[0], match.groups];
    const as = (...texts: string[]): Line[] => texts.map((text) => ({ ...at, text }));
    if (block && tag !== `end${block}`) return as(typed);
    if (block || BLOCKS.includes(tag ?? '')) {
      const isComment = (block ?? tag) === 'comment';
      block = block ? undefined : tag;
      return as(isComment ? '\0' : '');
    }
    if (tag?.startsWith('include')) return included(tag, rest.trim(), at, host) ?? as(typed);
    if (tag?.endsWith('highlight')) return as(...fenceFor(match, rest.trim()));
    if (tag) return as(addressFor(tag, rest.trim()) ?? typed);
    return as(value === undefined ? '/' : (textForValue(value.trim()) ?? typed));
  }

  return lines.flatMap((at) => {
    // No text has a NUL, so it can mark the ends of a comment.
    const start = block === 'comment' ? '\0' : '';
    const spliced = splice({ ...at, text: start + at.text }, MARKUP, (match) => linesFor(match, at));
    const shown = spliced.map((line) => ({ ...line, text: line.text.replace(/\0[^\0]*\0?/g, '') }));
    const isEmptied = at.text !== '' && shown.length === 1 && shown[0]?.text.trim() === '';
    return isEmptied && /\{%/.test(at.text) ? [] : shown;
  });
}

export const liquid: TextRule = { mark: /\{[{%]/, rewrite };
