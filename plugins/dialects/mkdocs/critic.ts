// Critic Markup: `{++added++}`, `{--removed--}`, `{~~old~>new~~}`, `{==marked==}` and `{>>a comment<<}`.
import type { Extension } from '../../convert/context.ts';
import { addPhrase, pushElement } from './phrase.ts';

const CHANGE = /\{(?:(\+\+|--|==|~~).{1,2000}?\1|>>.{1,2000}?<<)\}/sy;
const TAGS: Record<string, string> = { '++': 'ins', '--': 'del', '==': 'mark', '~~': 'del' };

export const critic: Extension = (md) =>
  addPhrase(md, 'critic', CHANGE, (state, [typed, signs = '']) => {
    const [start, end] = [state.pos + 3, state.pos + typed.length - 3];
    const arrow = signs === '~~' ? typed.indexOf('~>') : -1;
    pushElement(state, TAGS[signs] ?? 'small', start, arrow < 0 ? end : state.pos + arrow);
    if (arrow >= 0) pushElement(state, 'ins', state.pos + arrow + 2, end);
  });
