// A value of the page's front matter in its text. This is a look-up: no code is run.

import type { Extension } from '../../convert/context.ts';
import { documentIn } from '../../convert/markdown/rules.ts';
import { childOf, type Data } from '../../model/data.ts';

/** The text at keys that have dots between them. */
export function textUnder(data: Data | undefined, keys: string): string | undefined {
  const value = keys.split('.').reduce(childOf, data);
  return typeof value === 'string' ? value : undefined;
}

/** `pattern` is sticky, starts with a brace, and captures the keys with dots between. */
export const metaValue =
  (pattern: RegExp): Extension =>
  (md) =>
    md.inline.ruler.after('text', 'front_matter_value', (state, silent) => {
      if (state.src[state.pos] !== '{') return false;
      pattern.lastIndex = state.pos;
      const [typed = '', keys] = pattern.exec(state.src) ?? [];
      const value = keys && textUnder(documentIn(state.env)?.meta, keys);
      if (value === undefined || state.pos + typed.length > state.posMax) return false;
      if (!silent) state.pending += value;
      state.pos += typed.length;
      return true;
    });
