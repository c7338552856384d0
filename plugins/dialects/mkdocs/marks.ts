// `==marked==` and `^^inserted^^`.
import type { Extension } from '../../convert/context.ts';
import { addPhrase, pushElement } from './phrase.ts';

/** Neither end may be inside a word, so `a==b or c==d` stays as it is. Code spans are stepped over. */
const between = (sign: string): RegExp =>
  new RegExp(
    `(?<![\\w${sign}])${sign}{2}(?![\\s${sign}])(?:\`[^\`]{1,500}\`|[^\`]){1,2000}?(?<!\\s)${sign}{2}(?![\\w${sign}])`,
    'y',
  );

const pair =
  (sign: string, tag: string): Extension =>
  (md) =>
    addPhrase(md, tag, between(sign), (state, [typed]) =>
      pushElement(state, tag, state.pos + 2, state.pos + typed.length - 2),
    );

export const mark = pair('=', 'mark');

export const insert = pair('\\^', 'ins');
