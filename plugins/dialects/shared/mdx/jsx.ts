// HTML as JSX has it, and expressions in braces. Only what can be known without running code is read.
import type { Env, StateInline } from 'markdown-it';
import type { Extension, SourceEnv } from '../../../convert/context.ts';
import { leniently } from '../../../convert/leniently.ts';
import { setAttributes } from '../../../convert/markdown/attribute-list.ts';
import {
  afterBlockRule,
  type BlockRule,
  documentIn,
  lineStart,
  lineText,
  placeOfLine,
} from '../../../convert/markdown/rules.ts';
import { placeOf } from '../../../convert/origin.ts';
import type { Place } from '../../../model/diagnostic.ts';
import { escapeHtml } from '../../../model/escape.ts';
import { type Component, hasComponents, noteNotRun, readerOf, type Use } from '../components/meaning.ts';
import { literalOf, type Prop } from '../components/tag.ts';
import { importedFile, importsOf } from './modules.ts';

const RENAMED = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
]);
const PATH_IN_CALL = /^(?:require|useBaseUrl)\(\s*(['"])(.+?)\1\s*\)(?:\.default)?$/;
const DECLARATION = /(\w+): *(?:'([^']*)'|"([^"]*)"|(-?[\d.]+))/g;
const UNITLESS = /^(?:flex|fontWeight|lineHeight|opacity|order|zIndex)/;

/** `@site/static/a.png` and `pathname:///a.png` are both `/a.png`. */
export const plainAddress = (address: string): string =>
  address.replace(/^(?:@site(?:\/static)?|pathname:\/\/)(?=\/)/, '');

function css(object: string): string {
  const declarations = [...object.matchAll(DECLARATION)].map(([, key = '', single, double, number]) => {
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return `${name}: ${single ?? double ?? number + (UNITLESS.test(key) ? '' : 'px')}`;
  });
  return declarations.join('; ');
}

/** The text of a file that was imported as text. */
export function rawImport(name: string, { env: { source, document }, place }: Use): string | undefined {
  const [, loaded, path = loaded] = /^!*raw-loader!(.+)|(.+)\?raw$/.exec(importsOf(source).get(name) ?? '') ?? [];
  if (!path) return undefined;
  const { files, problems } = document;
  const file = importedFile(path, place?.file ?? source.file, files);
  return leniently(problems, place, (met) => files.text(file, met, place)) ?? '';
}

/** The value of a prop that is text, a string, or the address or text of a file that is imported or required. */
export function propValue(prop: Prop | undefined, use: Use): string | undefined {
  if (!prop || 'text' in prop) return prop && plainAddress(prop.text);
  const path = PATH_IN_CALL.exec(prop.code)?.[2] ?? importsOf(use.env.source).get(prop.code);
  return path === undefined ? literalOf(prop.code) : (rawImport(prop.code, use) ?? plainAddress(path));
}

export const element: Component = (use) => {
  const { name, props, closing, selfClosing } = use.tag;
  const attributes = [...props].map(([key, prop]) => {
    const value = key === 'style' && 'code' in prop ? css(prop.code) : propValue(prop, use);
    return value === undefined ? '' : ` ${RENAMED.get(key) ?? key}="${escapeHtml(value)}"`;
  });
  return { html: `<${closing ? '/' : ''}${name}${attributes.join('')}${selfClosing ? ' /' : ''}>` };
};

const isComment = (code: string): boolean => code.startsWith('/*') && code.endsWith('*/');

/** Braces around anything else, such as `{name}` or `{a, b}`, are more likely text. */
const isMemberOrCall = (code: string): boolean => /^[a-z]\w*(?:\.[a-z]|\()/i.test(code);

function noteExpression(env: Env, place: Place | undefined): void {
  documentIn(env)?.problems.notice(place, 'an expression in braces is not run', 'write its value');
}

/** A comment on lines of its own, or code that takes several. Neither is shown. */
const bracedBlock: BlockRule = (state, line, endLine) => {
  const start = lineStart(state, line);
  const end = state.src[start] === '{' && hasComponents(state.env) ? readerOf(state).closingBrace(start) : undefined;
  if (end === undefined || end > (state.eMarks[endLine - 1] ?? 0)) return false;
  const code = state.src.slice(start + 1, end).trim();
  const isCode = end > (state.eMarks[line] ?? 0) && isMemberOrCall(code);
  if (!(isCode || isComment(code)) || !/^\n?$/.test(state.src.charAt(state.skipSpaces(end + 1)))) return false;
  if (isCode) noteExpression(state.env, placeOfLine(state, line));
  state.line = line + state.src.slice(start, end).split('\n').length;
  return true;
};

/** What it holds is for the head of the page, and no part of its text. */
const headBlock: BlockRule = (state, line, endLine) => {
  const name = /^<([Hh]ead)>/.exec(lineText(state, line))?.[1];
  const end = name && hasComponents(state.env) ? readerOf(state).endTag(name, lineStart(state, line)) : undefined;
  if (end === undefined || end > (state.eMarks[endLine - 1] ?? 0)) return false;
  noteNotRun({ env: state.env as SourceEnv, place: placeOfLine(state, line) }, '<head>');
  state.line = line + state.src.slice(lineStart(state, line), end).split('\n').length;
  return true;
};

function bracedPhrase(state: StateInline, silent: boolean): boolean {
  const end =
    state.src[state.pos] === '{' && hasComponents(state.env) ? readerOf(state).closingBrace(state.pos) : undefined;
  if (end === undefined || end >= state.posMax) return false;
  const code = state.src.slice(state.pos + 1, end).trim();
  const text = isComment(code) ? '' : /^['"`]/.test(code) ? literalOf(code) : undefined;
  if (text === undefined && !isMemberOrCall(code)) return false;
  if (!silent) {
    const token = Object.assign(state.push('text_special', '', 0), { content: text ?? `{${code}}` });
    if (text === undefined) noteExpression(state.env, placeOf(token));
  }
  state.pos = end + 1;
  return true;
}

/** Where `{#id}` would be taken for an expression, it is escaped or put in a comment. */
const HEADING_ID = /(?:\\\{#([^{}\s\\]+)\\?\}|\{\/\* #([^{}\s]+) \*\/\})$/;

export const expressions: Extension = (md) => {
  md.block.ruler.before('table', 'jsx_expression', bracedBlock);
  md.block.ruler.before('modules', 'jsx_head', headBlock);
  md.inline.ruler.push('jsx_expression', bracedPhrase);
  afterBlockRule(md, 'heading', ({ tokens }, first) => {
    const [open, inline] = tokens.slice(first);
    const [typed, escaped, id = escaped] = HEADING_ID.exec(inline?.content ?? '') ?? [];
    if (!open || !inline || !typed || !id) return;
    inline.content = inline.content.slice(0, -typed.length).trimEnd();
    setAttributes(open, [['id', id]]);
  });
};
