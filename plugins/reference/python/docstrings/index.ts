import type { DocstringStyle } from '../options.ts';
import { looksLikeGoogle, parseGoogle } from './google.ts';
import { looksLikeNumpy, parseNumpy } from './numpy.ts';
import type { Part, Row } from './parts.ts';
import { looksLikeSphinx, parseSphinx } from './sphinx.ts';

const PARSERS = { google: parseGoogle, numpy: parseNumpy, sphinx: parseSphinx };

export const rowsOf = (text: string, line: number): Row[] =>
  text.split('\n').map((one, index) => ({ text: one, line: line + index }));

function detect(text: string): keyof typeof PARSERS {
  if (looksLikeGoogle(text)) return 'google';
  if (looksLikeNumpy(text)) return 'numpy';
  return looksLikeSphinx(text) ? 'sphinx' : 'google';
}

export function parseDocstring(text: string, line: number, style: DocstringStyle): Part[] {
  const rows = rowsOf(text, line);
  return style === 'plain' ? [{ type: 'text', rows }] : PARSERS[style === 'auto' ? detect(text) : style](rows);
}
