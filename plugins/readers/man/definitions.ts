// The requests with which a page defines macros, strings, registers and characters of its own.
import { characterNamed } from './characters.ts';
import { escapeAt } from './escapes.ts';
import { evaluate } from './expressions.ts';
import { interpolate } from './interpolation.ts';
import { copied, splitControl, splitLines } from './lines.ts';
import type { Command, Commands, Roff } from './roff.ts';

/** The lines up to `..`, or up to a call of the macro `end`. */
function readBody(roff: Roff, end = '.'): string[] {
  const { input, problems } = roff;
  const { place } = input;
  const lines: string[] = [];
  for (let line = input.next(); line !== undefined; line = input.next()) {
    if (splitControl(line.replace(/^\\\./, '.'))?.name === end) return lines;
    lines.push(line);
  }
  problems.warn(place, 'this block is never ended, so it hides the rest of the page', `add a line ".${end}"`);
  return lines;
}

const defineMacro =
  (appends: boolean): Command =>
  (roff, [name = '', end]) => {
    const body = readBody(roff, end).map((line) => `${copied(interpolate(roff, line, 'definition'))}\n`);
    const lines = body.length > 0 ? splitLines(body.join('')) : [];
    const old = appends ? (roff.macros.get(name) ?? roff.builtIn(name)) : undefined;
    // What pages add to a built-in macro is for print.
    if (typeof old === 'function') return;
    roff.input.spend(0, old?.length ?? 0);
    roff.macros.set(name, [...(old ?? []), ...lines]);
  };

/** A name, and the text after it. A quote may open the text, to keep its leading spaces. */
function nameAndText(rest: string): [string, string] {
  const [, name = '', text = ''] = /^(\S*)[ \t]*"?(.*)$/s.exec(rest) ?? [];
  return [name, copied(text)];
}

const defineString =
  (appends: boolean): Command =>
  ({ strings }, _, rest) => {
    const [name, text] = nameAndText(rest);
    strings.set(name, appends ? (strings.get(name) ?? '') + text : text);
  };

const alias: Command = ({ macros, strings, builtIn }, [name = '', old = '']) => {
  const [macro, text] = [macros.get(old) ?? builtIn(old), strings.get(old)];
  if (macro) macros.set(name, macro);
  if (text !== undefined) strings.set(name, text);
};

function remove({ macros, strings }: Roff, names: string[]): void {
  for (const name of names) {
    macros.delete(name);
    strings.delete(name);
  }
}

/** Pages redefine known characters to suit a printer, so only new ones are taken. */
const defineCharacter: Command = ({ typesetter }, _, rest) => {
  const [written, text] = nameAndText(rest);
  const { kind, argument } = escapeAt(written, 0);
  if (kind === 'C' && !characterNamed(argument)) typesetter.translations.set(`[${argument}]`, typesetter.plain(text));
};

/** Diverted text is shown where it is written, so the call that would play it back has nothing to do. */
const divert: Command = ({ macros }, [name]) => name && macros.set(name, []);

export const DEFINITIONS: Commands = {
  de: defineMacro(false),
  de1: defineMacro(false),
  am: defineMacro(true),
  am1: defineMacro(true),
  ig: (roff, [end]) => readBody(roff, end),
  return: ({ input }) => input.return(),
  shift({ input }, [count = '1']) {
    input.spend(input.args.length, 0);
    input.args.splice(0, evaluate(count).value);
  },
  ds: defineString(false),
  ds1: defineString(false),
  as: defineString(true),
  as1: defineString(true),
  als: alias,
  rm: remove,
  rn(roff, [old = '', name = ''], rest) {
    alias(roff, [name, old], rest);
    remove(roff, [old]);
  },
  nr({ registers }, _, rest) {
    const [name, text] = nameAndText(rest);
    const { value, end } = evaluate(text);
    const old = registers.get(name) ?? { value: 0, step: 0 };
    const step = evaluate(text.slice(end).trim()).value || old.step;
    registers.set(name, { value: /^[+-]/.test(text) ? old.value + value : value, step });
  },
  rr({ registers }, names) {
    for (const name of names) registers.delete(name);
  },
  tr({ typesetter }, _, rest) {
    const characters = [...typesetter.plain(rest.trim())];
    for (let at = 0; at < characters.length; at += 2)
      typesetter.translations.set(characters[at] as string, characters[at + 1] ?? ' ');
  },
  ftr: ({ typesetter }, [name = '', other = name]) => typesetter.aliasFont(name, other),
  char: defineCharacter,
  fchar: defineCharacter,
  di: divert,
  da: divert,
  box: divert,
};
