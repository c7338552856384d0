// `.if`, `.ie` and `.el`.
import { characterNamed } from './characters.ts';
import { escapeAt, upTo } from './escapes.ts';
import { evaluate } from './expressions.ts';
import { FIXED_REGISTERS } from './interpolation.ts';
import type { Commands, Roff } from './roff.ts';

interface Outcome {
  holds: boolean;
  /** Where the condition ends. */
  end: number;
}

function exists(roff: Roff, kind: string, name: string): boolean {
  if (kind === 'd') return roff.strings.has(name) || roff.macros.has(name) || roff.builtIn(name) !== undefined;
  if (kind === 'r') return roff.registers.has(name) || FIXED_REGISTERS.has(name);
  return kind === 'c' && (!name.startsWith('\\') || characterNamed(escapeAt(name, 0).argument) !== undefined);
}

function comparison(text: string): Outcome {
  const mark = text.charAt(0);
  const left = upTo(mark, text, 1);
  const right = upTo(mark, text, left.end);
  const [one, other] = [left, right].map(({ argument }) => argument.replaceAll('\\(dq', '"').replaceAll('\\&', ''));
  return { holds: one === other, end: right.end };
}

function test(roff: Roff, text: string): Outcome {
  // The output is for a terminal (n) and on an odd page (o), not for print (t).
  if (/^[notev]/.test(text)) return { holds: /^[no]/.test(text), end: 1 };
  const [whole, kind = '', name = ''] = /^([cdrmFS]) *(\\\(..|\\\[[^\]]*\]|[^ \\]*)/.exec(text) ?? [];
  if (whole) return { holds: exists(roff, kind, name), end: whole.length };
  if (!/^[\d(.|+-]/.test(text)) return comparison(text);
  const { value, end } = evaluate(text);
  return { holds: value > 0, end };
}

/** How many more blocks a line opens than it closes. */
function blocksOpened(line: string): number {
  let count = 0;
  for (const [found] of line.matchAll(/\\./g)) count += Number(found === '\\{') - Number(found === '\\}');
  return count;
}

function branch({ input, problems }: Roff, taken: boolean, body: string): void {
  if (taken) {
    const first = body.replace(/^[ \t]*(?:\\\{[ \t]*)?/, '');
    if (first) input.unread(first);
    return;
  }
  const { place } = input;
  let open = blocksOpened(body);
  while (open > 0) {
    const line = input.next();
    if (line === undefined) break;
    open += blocksOpened(line);
  }
  if (open > 0) problems.warn(place, 'this condition is never ended, so it hides the rest of the page', 'add \\}');
}

function conditional(roff: Roff, text: string): boolean {
  const negated = text.startsWith('!');
  const condition = negated ? text.slice(1) : text;
  const { holds, end } = test(roff, condition);
  branch(roff, holds !== negated, condition.slice(end));
  return holds !== negated;
}

export const CONDITIONS: Commands = {
  if: (roff, _, rest) => conditional(roff, rest),
  ie: (roff, _, rest) => roff.branches.push(conditional(roff, rest)),
  el: (roff, _, rest) => branch(roff, roff.branches.pop() === false, rest),
  while(roff, _, rest) {
    roff.warnOnce('".while" is not repeated: its body is read at most once', 'write out what it would print');
    conditional(roff, rest);
  },
};
