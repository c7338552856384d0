// Annotations and values, from their text. They are only shown, so their words and brackets are all that matters.
import type { Code, Span } from '../model.ts';
import { cleanDocstring, stringsIn } from './literals.ts';

const TOKEN =
  /#.*|[a-z]{0,2}("""|'''|"|')(?:\\[\s\S]|(?!\1)[^\\])*\1|[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*|\d[\w.]*|(?:\s|\\\n)+|./giu;
const CONSTANT = /^(?:None|True|False|\d.*)$/;
const KEYWORD = /^(?:lambda|if|else|for|in|not|and|or|is|await)$/;
const LONGEST = 1500;

const isString = (token: string): boolean => token.length > 1 && /["']$/.test(token);

/** Without comments, and as if written on one line. */
function tokensOf(code: string): string[] {
  const tokens: string[] = [];
  for (const [token] of code.matchAll(TOKEN)) {
    if (token.startsWith('#')) continue;
    const last = tokens.at(-1);
    if (/^[\s\\]/.test(token)) {
      if (last && !/^[ ([{]$/.test(last)) tokens.push(' ');
      continue;
    }
    // The comma before a closing bracket on a line of its own is only layout.
    if (/^[)\]}]$/.test(token) && last === ' ') tokens.length -= tokens.at(-2) === ',' ? 2 : 1;
    tokens.push(token);
  }
  return tokens;
}

/** The arguments of `name(…)` or `name[…]`, if that is all of the code. */
export function callOf(code: string): { name: string; args: string[] } | undefined {
  const [name = '', open, ...rest] = tokensOf(code.trim());
  if (open !== '(' && open !== '[') return undefined;
  const args = [''];
  let depth = 1;
  for (const [index, token] of rest.entries()) {
    depth += Number(/^[([{]$/.test(token)) - Number(/^[)\]}]$/.test(token));
    if (depth === 0)
      return index === rest.length - 1
        ? { name: name.replace(/.*\./, ''), args: args.map((one) => one.trim()).filter(Boolean) }
        : undefined;
    if (depth === 1 && token === ',') args.push('');
    else args[args.length - 1] += token;
  }
  return undefined;
}

export interface Annotation {
  type?: string;
  doc?: string;
  deprecated?: string;
}

/** Takes `Doc("…")` and `deprecated("…")` out of `Annotated[…]`. */
export function readAnnotation(type: string | undefined): Annotation {
  const call = type && /\b(?:Doc|deprecated)\(/.test(type) ? callOf(type) : undefined;
  if (call?.name !== 'Annotated') return { type };
  const [bare, ...notes] = call.args;
  const textOf = (name: string): string | undefined => {
    const found = notes.map(callOf).find((note) => note?.name === name);
    return found && cleanDocstring(stringsIn(found.args[0] ?? '').join('')).text;
  };
  return { type: bare, doc: textOf('Doc'), deprecated: textOf('deprecated') };
}

/** Gives the full name for one in the code, if there may be a symbol of that name. */
export type Resolve = (name: string) => string | undefined;

/** In a type, a string is a type that is not defined yet, but for the values of `Literal` and the notes of `Annotated`. */
export function codeOf(text: string, resolve: Resolve, isType: boolean): Code {
  const tokens = tokensOf(text.length > LONGEST ? text.slice(0, LONGEST).replace(/\s\S*$/, ' …') : text);
  const holdsValues: boolean[] = [];
  return tokens.flatMap((token, index): Code => {
    if (/^[([{]$/.test(token))
      holdsValues.push(token !== '[' || /(?:Literal|Annotated)$/.test(tokens[index - 1] ?? ''));
    if (/^[)\]}]$/.test(token)) holdsValues.pop();
    if (isString(token)) {
      const isForward = isType && !holdsValues.includes(true);
      return isForward ? codeOf(stringsIn(token).join(''), resolve, true) : [{ text: token, color: 'string' }];
    }
    if (CONSTANT.test(token)) return [{ text: token, color: 'constant' }];
    if (KEYWORD.test(token)) return [{ text: token, color: 'keyword' }];
    if (!/^[\p{L}_]/u.test(token) || tokens[index + 1] === '=' || tokens[index - 1] === '.') return [token];
    const span: Span = { text: token, target: resolve(token), ...(isType && { color: 'type' }) };
    return [span];
  });
}
