// With PyMdown's `escapeall` a backslash may stand before any character. Before a space it keeps two words together.
import type { Extension } from '../../convert/context.ts';
import { addPhrase } from './phrase.ts';

/** CommonMark knows the escapes of punctuation, and `\begin` is math. */
const ESCAPE = /\\(?!begin\{|end\{)([\p{L}\p{N} ])/uy;

export const escapeAll: Extension = (md) =>
  addPhrase(md, 'escape_all', ESCAPE, (state, [, character]) => {
    state.pending += character === ' ' ? '\u00a0' : character;
  });
