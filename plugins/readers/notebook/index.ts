// The reader of Jupyter notebooks. It shows what is stored, and runs no cell.
import type { Token } from 'markdown-it';
import type { BuiltIn, Call } from '../../convert/directive-call.ts';
import { fieldsOf, type Read } from '../../convert/page.ts';
import { blockToken } from '../../convert/tokens.ts';
import { decodeUrl, encodePath, nameOf } from '../../model/url.ts';
import { splitFrontMatter } from '../../source/front-matter.ts';
import { type Cell, cellsOf, fieldsIn, textIn } from './cells.ts';
import { folded, imageIn, outputsHtml } from './outputs.ts';

/** Temml lacks `eqnarray`, which notebooks often have. */
const withAlign = (text: string): string =>
  text.replace(
    /\\begin\{eqnarray(\*?)\}(.*?)\\end\{eqnarray\1\}/gs,
    (_, star, rows: string) => `\\begin{align${star}}${rows.replace(/&([^&\\]{1,8})&/g, '&$1')}\\end{align${star}}`,
  );

/** Jupyter needs no dollars around these. */
const ENVIRONMENT = /(?<=^|\n\n)\\begin\{((?:equation|align|gather|multline)\*?)\}(?:(?!\n\n).)*?\\end\{\1\}/gs;

function markdownHtml({ source, attachments, place }: Cell, call: Call): string {
  const attached = (typed: string, name: string): string =>
    imageIn(fieldsIn(attachments[decodeUrl(name)]), call)?.address ?? typed;
  return call.markdown(
    withAlign(source)
      .replace(/attachment:([^\s)"'>]+)/g, attached)
      .replace(ENVIRONMENT, '$$$$$&$$$$'),
    place,
  );
}

function codeHtml(cell: Cell, language: string, call: Call): string {
  const { source, tags } = cell;
  const { strings } = call.document.settings;
  const part = (name: string, title: string, html: () => string): string => {
    const shown = tags.includes(`remove-${name}`) ? '' : html();
    return shown && (tags.includes(`hide-${name}`) || tags.includes('hide-cell')) ? folded(title, shown) : shown;
  };
  const info = /^%%(bash|sh|html|javascript|sql|latex)\b/.exec(source)?.[1] ?? language;
  const fence = Object.assign(blockToken('fence', 'code', 0), { info, content: `${source.trimEnd()}\n` });
  const input = part('input', strings.source, () => source.trim() && call.tokens([fence]));
  const output = part('output', strings.output, () => outputsHtml(cell, call));
  return input || output ? `<div class="nb-cell">\n${input}${output}</div>\n` : '';
}

function downloadHtml(call: Call): string {
  const { file, features, settings } = call.document;
  features.add('notebook');
  const address = call.url(`${encodePath(nameOf(file))}?download`);
  return `<p class="nb-download d-print-none"><a href="${address}" download>${call.text(settings.strings.notebook)}</a></p>\n`;
}

const tokenFor = (run: BuiltIn['run'], line = 1): Token =>
  Object.assign(blockToken('directive', '', 0), { info: 'code', map: [line - 1, line], meta: { directive: { run } } });

export const readNotebook: Read = ({ text, file, problems }) => {
  const notebook = fieldsIn(JSON.parse(text));
  const { kernelspec, language_info: info } = fieldsIn(notebook.metadata);
  const language = (textIn(fieldsIn(info).name ?? fieldsIn(kernelspec).language) || 'python')
    .toLowerCase()
    .replace(/[^\w+#-]/g, '');
  const cells = cellsOf(notebook, text, file);
  const fields = fieldsOf({ composer: { markdown: { math: true } } }, file);
  const [first] = cells;
  if (first && first.type !== 'code' && first.source.startsWith('---')) {
    // The blank lines keep the lines of its keys right.
    const split = splitFrontMatter('\n'.repeat((first.place.line ?? 1) - 1) + first.source, file, problems);
    for (const [key, value] of split.fields) fields.set(key, value);
    Object.assign(first, { source: split.body, place: { ...first.place, line: split.line } });
  }
  const tokens = cells
    .filter(({ tags }) => !tags.includes('remove-cell'))
    .map((cell) => {
      const run: BuiltIn['run'] = (call) =>
        cell.type === 'markdown'
          ? markdownHtml(cell, call)
          : codeHtml(cell, cell.type === 'code' ? language : 'text', call);
      return tokenFor(run, cell.place.line);
    });
  return { fields, source: { file, text: '', line: 1, tokens: [...tokens, tokenFor(downloadHtml)] } };
};
