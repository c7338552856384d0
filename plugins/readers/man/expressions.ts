// Roff's arithmetic: whole numbers, worked from left to right with no precedence.

/** The width of a character and the height of a line in basic units, as on a terminal. */
export const COLUMN = 24;
export const LINE = 40;

const UNITS: Record<string, number> = {
  u: 1,
  n: COLUMN,
  m: COLUMN,
  M: COLUMN / 100,
  v: LINE,
  i: 240,
  c: 240 / 2.54,
  P: 40,
  p: 240 / 72,
};

const OPERATORS: Record<string, (left: number, right: number) => number | boolean> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => right && left / right,
  '%': (left, right) => right && left % right,
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
  '<=': (left, right) => left <= right,
  '>=': (left, right) => left >= right,
  '=': (left, right) => left === right,
  '==': (left, right) => left === right,
  '&': (left, right) => left > 0 && right > 0,
  ':': (left, right) => left > 0 || right > 0,
  '<?': Math.min,
  '>?': Math.max,
};

const DEEPEST = 50;

/** The value in basic units of the expression that opens `text`, and where it ends. `unit` is that of bare numbers. */
export function evaluate(text: string, unit = 'u'): { value: number; end: number } {
  let end = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = end;
    const found = pattern.exec(text);
    if (found) end = pattern.lastIndex;
    return found;
  };

  function term(depth: number): number {
    const signs = take(depth > 0 ? /[ |+-]*/y : /[|+-]*/y)?.[0] ?? '';
    const sign = signs.split('-').length % 2 === 0 ? -1 : 1;
    if (depth < DEEPEST && take(/\(/y)) {
      const inner = expression(depth + 1);
      take(/\)/y);
      return sign * inner;
    }
    const [, digits = '0', own] = take(/(\d+(?:\.\d*)?|\.\d+)([unmMvicPp])?/y) ?? [];
    return (sign * Number(digits) * (UNITS[own ?? unit] ?? 1)) | 0;
  }

  function expression(depth: number): number {
    let value = term(depth);
    for (;;) {
      if (depth > 0) take(/ +/y);
      const operate = OPERATORS[take(/[<>][=?]?|==?|[-+*/%&:]/y)?.[0] ?? ''];
      if (!operate) return value;
      value = Number(operate(value, term(depth))) | 0;
    }
  }

  const value = expression(0);
  return { value, end };
}

/** A horizontal distance, in characters. */
export const columnsOf = (text: string): number => Math.round(evaluate(text, 'n').value / COLUMN);
