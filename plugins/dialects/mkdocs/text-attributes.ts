// Python-Markdown takes `{. big }` for a class too, and an emoji is an element there that may have attributes.
import type { Extension } from '../../convert/context.ts';
import { attributesAt, setAttributes } from '../../convert/markdown/attribute-list.ts';

import type { TextRule } from '../../convert/text-rules.ts';
import { inFences } from '../shared/lines.ts';

const SPACED = /(`[^`]*`)|(?<=\{:? ?)\. (?=[\w-]+ ?\})/g;
const EMOJI_AT_END = /\p{Extended_Pictographic}\ufe0f?$/u;

export const spacedClass: TextRule = {
  mark: /\{:? ?\. /,
  rewrite(lines) {
    const isCode = inFences(lines);
    return lines.map((line, index) =>
      isCode[index] ? line : { ...line, text: line.text.replace(SPACED, (_, code) => code ?? '.') },
    );
  },
};

export const emojiAttributes: Extension = (md) =>
  md.inline.ruler.push('emoji_attributes', (state, silent) => {
    const emoji = !silent && state.src[state.pos] === '{' && EMOJI_AT_END.exec(state.pending.slice(-3))?.[0];
    const found = emoji && attributesAt(state.src, state.pos, state.posMax);
    if (!emoji || !found) return false;
    state.pending = state.pending.slice(0, -emoji.length);
    setAttributes(state.push('span_open', 'span', 1), found.list);
    state.push('text', '', 0).content = emoji;
    state.push('span_close', 'span', -1);
    state.pos = found.end;
    return true;
  });
