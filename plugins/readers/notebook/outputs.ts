// The stored outputs of a cell, each in the richest form that is safe to show.
import { imageMeta } from 'image-meta';
import type { Call } from '../../convert/directive-call.ts';
import { hasActiveHtml } from '../../convert/quoted.ts';
import { blockToken, wordsToken } from '../../convert/tokens.ts';
import { escapeHtml } from '../../model/escape.ts';
import { mediaOutput } from '../../model/media.ts';
import { type Cell, type Fields, fieldsIn, listIn, textIn } from './cells.ts';
import { terminalText } from './terminal.ts';

const LONG_OUTPUT_LINES = 40;
const IMAGE_TYPES = ['image/png', 'image/jpeg', 'image/svg+xml', 'image/gif', 'image/webp'];
const SCRIPT_IN_SVG =
  /<(?:\w+:)?(?:script|foreignObject|set|animate)\b|\son\w+\s*=|javascript:|href\s*=\s*["'][^"'#]*&|<!ENTITY/i;
const NEEDS_SCRIPT = /javascript|^application\/vnd\./;

/** Makes a file of the image in a bundle, and gives its address from the top of the site. */
export function imageIn(
  bundle: Fields,
  { document }: Call,
): { address: string; width?: number; height?: number } | undefined {
  for (const type of IMAGE_TYPES) {
    const text = textIn(bundle[type]);
    const bytes = new Uint8Array(Buffer.from(text, text.includes('<') ? 'utf8' : 'base64'));
    try {
      const { type: ending, width, height } = imageMeta(bytes);
      if (!ending || (ending === 'svg' && SCRIPT_IN_SVG.test(Buffer.from(bytes).toString()))) continue;
      const output = mediaOutput(bytes, ending);
      document.media.set(output, bytes);
      return { address: `/${output}`, width, height };
    } catch {
      // It is no image, and the next type may be one.
    }
  }
  return undefined;
}

export const folded = (title: string, html: string): string =>
  `<details class="nb-fold"><summary>${escapeHtml(title)}</summary>\n${html}</details>\n`;

function plainHtml(raw: string, kind: string, call: Call): string {
  const { html, text } = terminalText(raw);
  const lines = text.split('\n');
  const block = call.tokens([
    wordsToken(`<pre class="nb-${kind}" tabindex="0">${html}</pre>\n`, lines.slice(0, LONG_OUTPUT_LINES).join('\n')),
  ]);
  if (lines.length > LONG_OUTPUT_LINES)
    return folded(`${call.document.settings.strings.output}: ${lines[0]?.slice(0, 60)} …`, block);
  return text === '' ? '' : block;
}

function richHtml(output: Fields, cell: Cell, call: Call): string {
  const { settings, problems } = call.document;
  const data = fieldsIn(output.data);
  // Data frames come with a style sheet, which would apply to the whole page.
  const html = textIn(data['text/html']).replace(/<style\b[^>]*>[^<]*<\/style>/gi, '');
  const isActive = hasActiveHtml(html) || /<(?:input|button|canvas)\b/i.test(html);
  if (isActive || Object.keys(data).some((type) => NEEDS_SCRIPT.test(type) && html === ''))
    problems.notice(
      cell.place,
      'output that needs a script shows only its picture or text',
      'have the cell show an image',
      `${cell.place.file} (cell ${cell.place.cell})`,
    );
  const plain = textIn(data['text/plain']);
  const image = imageIn(data, call);
  if (image) {
    const stated = IMAGE_TYPES.map((type) => Number(fieldsIn(fieldsIn(output.metadata)[type]).width)).find(
      (one) => one > 0,
    );
    const { width = 0, height = 0 } = image;
    const size =
      width > 0
        ? ` width="${Math.round(stated ?? width)}" height="${Math.round((height * (stated ?? width)) / width)}"`
        : '';
    return `<p><img src="${call.url(image.address, cell.place)}" alt="${escapeHtml(plain.slice(0, 200))}"${size} loading="lazy"></p>\n`;
  }
  if (IMAGE_TYPES.some((type) => type in data))
    problems.warn(cell.place, 'an image is damaged, or holds a script', 'run the cell again');
  const quoted = (markdown: string): string => call.markdown(markdown, cell.place, { level: 0, idPrefix: 'output--' });
  const latex = textIn(data['text/latex']).trim();
  const formula = /^\$\$?([^$]*)\$?\$$/.exec(latex)?.[1] ?? (latex.startsWith('\\begin') ? latex : undefined);
  if (formula) return quoted(`$$\n${formula.trim().replace(/\n\s*\n/g, '\n')}\n$$`);
  if (latex || data['text/markdown']) return quoted(textIn(data['text/markdown']) || latex);
  if (html.trim() !== '' && !isActive && settings.markdown.html) {
    const block = call.tokens([Object.assign(blockToken('html_block', '', 0), { content: `<div>${html}</div>\n` })]);
    return html.split('<tr').length > 2 * LONG_OUTPUT_LINES ? folded(settings.strings.output, block) : block;
  }
  return plainHtml(
    plain || (data['application/json'] ? JSON.stringify(data['application/json'], null, 2) : ''),
    'text',
    call,
  );
}

export function outputsHtml(cell: Cell, call: Call): string {
  let stream = '';
  const parts = cell.outputs.map((output, index) => {
    if (output.output_type === 'error') {
      const traceback = listIn(output.traceback).map(textIn).join('\n');
      return plainHtml(traceback || `${textIn(output.ename)}: ${textIn(output.evalue)}`, 'error', call);
    }
    if (output.output_type !== 'stream') return richHtml(output, cell, call);
    // What one stream printed may be stored in pieces.
    const whole = stream + textIn(output.text);
    const goesOn = cell.outputs[index + 1]?.output_type === 'stream' && cell.outputs[index + 1]?.name === output.name;
    stream = goesOn ? whole : '';
    return goesOn ? '' : plainHtml(whole, output.name === 'stderr' ? 'error' : 'text', call);
  });
  return parts.join('') && `<div class="nb-output">\n${parts.join('')}</div>\n`;
}
