// What the inline rules of this folder share.
import type { MarkdownIt, StateInline } from 'markdown-it';

type Make = (state: StateInline, found: RegExpExecArray) => void;

/** Adds a rule for what the sticky `pattern` finds. It comes before Markdown's own, and `make` pushes its tokens. */
export function addPhrase(md: MarkdownIt, name: string, pattern: RegExp, make: Make): void {
  md.inline.ruler.after('text', name, (state, silent) => {
    pattern.lastIndex = state.pos;
    const found = pattern.exec(state.src);
    const end = pattern.lastIndex;
    if (!found || end > state.posMax) return false;
    if (!silent) make(state, found);
    state.pos = end;
    return true;
  });
}

/** Reads the text from `start` to `end` as Markdown. */
export function parseBetween(state: StateInline, start: number, end: number): void {
  const { pos, posMax } = state;
  Object.assign(state, { pos: start, posMax: end });
  state.md.inline.tokenize(state);
  Object.assign(state, { pos, posMax });
}

export function pushElement(state: StateInline, tag: string, start: number, end: number): void {
  state.push(`${tag}_open`, tag, 1);
  parseBetween(state, start, end);
  state.push(`${tag}_close`, tag, -1);
}
