// Fills in strings, registers, macro arguments and widths.
import { type Escape, escapeAt } from './escapes.ts';
import { COLUMN, LINE } from './expressions.ts';
import type { Roff } from './roff.ts';

/** Pages ask these what is reading them. The answer is groff, on a terminal. */
export const FIXED_REGISTERS = new Map(
  Object.entries({ '.g': 1, '.x': 1, '.y': 23, '.H': COLUMN, '.V': LINE, '.v': LINE, '.l': 78 * COLUMN, '.s': 10 }),
);

/** In a `definition`, widths are left for later. In `arguments`, a quote that is filled in must not end one. */
type Mode = 'text' | 'arguments' | 'definition';

const FILLED = /\\(?:E?[*n$w]|.)/gs;

function register({ registers, input }: Roff, name: string, kind: string): number {
  if (name === '.$') return input.args.length;
  const own = registers.get(name);
  if (!own) return FIXED_REGISTERS.get(name) ?? 0;
  if (kind !== 'n') own.value += kind === 'n+' ? own.step : -own.step;
  return own.value;
}

const withInertQuotes = (text: string): string =>
  text.replace(/\\[hvw]"[^"]*"|\\\*?\(..|\\.|"/g, (found) => (found === '"' ? '\\(dq' : found));

function expansion(roff: Roff, { kind, argument }: Escape, mode: Mode, depth: number): string {
  const { input, strings, typesetter } = roff;
  const fill = (text: string, inner: Mode): string => {
    input.spend(text.length, 0);
    return interpolate(roff, text, inner, depth + 1);
  };
  const value = (text = ''): string => fill(mode === 'arguments' ? withInertQuotes(text) : text, mode);

  input.spend(0);
  const name = fill(argument, 'text');
  if (kind === 'w') return String(typesetter.plain(name).length * COLUMN);
  if (kind === '*') return value(strings.get(name));
  if (kind !== '$') return String(register(roff, name, kind));
  if (name !== '*' && name !== '@') return value(input.args[Number(name) - 1]);
  input.spend(0, input.args.length);
  return input.args.map((one) => (name === '@' ? `"${value(one)}"` : value(one))).join(' ');
}

export function interpolate(roff: Roff, text: string, mode: Mode, depth = 0): string {
  if (!text.includes('\\')) return text;
  roff.input.checkDepth(depth);
  let result = '';
  let done = 0;
  for (const { 0: start, index } of text.matchAll(FILLED)) {
    const wanted = mode === 'definition' ? /^\\[*n$]/ : /^\\E?[*n$w]/;
    if (index < done || !wanted.test(start)) continue;
    const found = escapeAt(text, index);
    result += text.slice(done, index) + expansion(roff, found, mode, depth);
    done = found.end;
  }
  return result + text.slice(done);
}
