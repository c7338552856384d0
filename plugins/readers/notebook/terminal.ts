// Text as a terminal would have left it.
import { escapeHtml, printable } from '../../model/escape.ts';

const ESCAPE = /(\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|\([A-Z]))/;
/** By their number, as the colours of code, which are readable in both modes. */
const COLORS = ['comment', 'tag', 'string', 'type', 'constant', 'keyword', 'function', ''];

/** A progress bar writes over its own line. */
function lastState(line: string): string {
  const shown =
    line.split('\r').findLast((part) => part.split(ESCAPE).some((piece, index) => index % 2 === 0 && piece !== '')) ??
    '';
  const kept: string[] = [];
  for (const character of shown.includes('\b') ? shown : [shown]) {
    if (character === '\b') kept.pop();
    else kept.push(character);
  }
  return kept.join('');
}

function colorAfter(sequence: string, before: string): string {
  if (!sequence.endsWith('m')) return before;
  const codes = sequence.slice(2, -1).split(';').map(Number);
  let color = before;
  for (let index = 0; index < codes.length; index++) {
    const code = codes[index] ?? 0;
    if (code === 0 || code === 39) color = '';
    else if (code % 60 >= 30 && code % 60 <= 37) color = COLORS[(code % 60) - 30] ?? '';
    else if (code === 38 || code === 48) {
      // Of the palette of 256, only the first 16 have names.
      const [mode, number = 16] = codes.slice(index + 1);
      if (code === 38) color = mode === 5 && number < 16 ? (COLORS[number % 8] ?? '') : '';
      index += mode === 5 ? 2 : 4;
    }
  }
  return color;
}

export function terminalText(raw: string): { html: string; text: string } {
  let [html, text, color] = ['', '', ''];
  for (const [index, piece] of raw.split('\n').map(lastState).join('\n').trimEnd().split(ESCAPE).entries()) {
    if (index % 2 === 1) color = colorAfter(piece, color);
    else if (piece !== '') {
      text += printable(piece);
      html += color ? `<span class="hl-${color}">${escapeHtml(printable(piece))}</span>` : escapeHtml(printable(piece));
    }
  }
  return { html, text };
}
