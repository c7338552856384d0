// `import` and `export`. Their lines are dropped, and Markdown that is imported is included where its tag stands.
import type { StateBlock } from 'markdown-it';
import type { Extension, Line, Source, SourceEnv } from '../../../convert/context.ts';
import { type BlockRule, lineText, onceFor, placeOfLine } from '../../../convert/markdown/rules.ts';
import type { TextHost, TextRule } from '../../../convert/text-rules.ts';
import type { FileReader } from '../../../model/files.ts';
import { hasComponents, noteNotRun } from '../components/meaning.ts';
import { propText, TagReader } from '../components/tag.ts';
import { inFences, marginOf, withMargin } from '../lines.ts';
import { fromToolRoot, withoutFrontMatter } from '../splice.ts';

const DEFAULT_IMPORT = /^ *import (\w+)(?:, *\{[^{}]*\})? from ['"]([^'"\n]+)['"]/gm;
const IMPORT = /^import (?:['"{*]|[\w$]+(?:,| from ['"]))/;
const EXPORT = /^export (?:(?:const|let|var|class|(?:async )?function) ([\w$]+)|default |\{|\*)/;

const importsIn = (text: string): Map<string, string> =>
  new Map([...text.matchAll(DEFAULT_IMPORT)].map(([, name = '', path = '']) => [name, path]));

/** The paths that a text imports, by the names that it gives them. */
export const importsOf = onceFor(({ text }: Source) => importsIn(text));

export const importedFile = (path: string, from: string, files: FileReader): string =>
  path.startsWith('@site/') ? fromToolRoot(path.slice('@site/'.length), files) : files.resolve(path, from);

/** Code goes on past a blank line while a bracket is open. */
function endOfCode(state: StateBlock, startLine: number, endLine: number): number {
  let depth = 0;
  let firstBlank: number | undefined;
  for (let line = startLine; line < endLine; line++) {
    if (state.isEmpty(line) && depth <= 0) return line;
    if (state.isEmpty(line)) firstBlank ??= line;
    // Unless it was a bracket in a string: code that goes on is indented, or closes something.
    else if (
      state.isEmpty(line - 1) &&
      line > startLine &&
      /^[^)\]}]/.test(lineText(state, line)) &&
      !state.tShift[line]
    )
      return firstBlank ?? line;
    for (const bracket of lineText(state, line).match(/[()[\]{}]/g) ?? []) depth += '([{'.includes(bracket) ? 1 : -1;
  }
  return endLine;
}

const moduleRule: BlockRule = (state, line, endLine) => {
  const text = lineText(state, line);
  if (!(IMPORT.test(text) || EXPORT.test(text)) || !hasComponents(state.env)) return false;
  state.line = endOfCode(state, line, endLine);
  for (let row = line; row < state.line; row++) {
    const [isExport, name = 'default'] = EXPORT.exec(lineText(state, row)) ?? [];
    if (isExport) noteNotRun({ env: state.env as SourceEnv, place: placeOfLine(state, row) }, `export ${name}`);
  }
  return true;
};

export const modules: Extension = (md) => md.block.ruler.before('table', 'modules', moduleRule);

/** The Markdown that a line stands for, if all that it holds is the tag of such an import. */
function importedAt(at: Line, imports: Map<string, string>, host: TextHost): Line[] | undefined {
  const margin = marginOf(at);
  const tag = new TagReader(at.text).tagAt(margin.length);
  const path = tag && imports.get(tag.name);
  if (!tag || !path || !/\.mdx?$/.test(path) || path.startsWith('!')) return undefined;
  if (!['', `</${tag.name}>`].includes(at.text.slice(tag.end).trim())) return undefined;
  if (tag.closing) return [];
  const file = importedFile(path, at.file, host.document.files);
  const lines = host.include(file, at, { select: withoutFrontMatter, ownLinks: true }).map((line) => ({
    ...line,
    text: line.text.replace(/(?<!=)\{props\.(\w+)\}/g, (typed, name) => propText(tag, name) ?? typed),
  }));
  const blank = { ...at, text: '' };
  return withMargin(margin, [blank, ...lines, blank]);
}

export const importedMarkdown: TextRule = {
  mark: /\.mdx?['"]/,
  rewrite(lines, host) {
    const imports = importsIn(lines.map(({ text }) => text).join('\n'));
    const isCode = inFences(lines);
    return lines.flatMap((line, index) => (!isCode[index] && importedAt(line, imports, host)) || line);
  },
};
