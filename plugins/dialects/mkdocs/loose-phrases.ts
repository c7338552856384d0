// Links and emphasis that Python-Markdown reads and CommonMark does not.
import type { StateInline } from 'markdown-it';
import type { Extension } from '../../convert/context.ts';

/** A path with spaces and a file's ending, up to the title or the end of the link. */
const SPACED_PATH = /[^\s<"'()][^\n"()]{0,300}?\.\w{1,5}(?:#[^\s"()]*)?(?=(?: +["'].*?["'])? *\))/y;

/** `[a](my notes.md)` */
export const spacedAddress: Extension = (md) => {
  const { parseLinkDestination } = md.helpers;
  md.helpers = {
    ...md.helpers,
    parseLinkDestination(text, start, end) {
      const usual = parseLinkDestination(text, start, end);
      if (!usual.ok || !/^ +[^\s"')]/.test(text.slice(usual.pos, usual.pos + 8))) return usual;
      SPACED_PATH.lastIndex = start;
      const path = SPACED_PATH.exec(text)?.[0];
      return path && start + path.length < end ? { ...usual, pos: start + path.length, str: path } : usual;
    },
  };
};

const SPACED_REFERENCE = /\[([^[\]]{2,300})\](\s)\[([^[\]]{1,300})\](?![[(])/y;

/** Moves the space of `[text] [label]` into the label, where it means nothing, and leaves the link to its own rule. */
function closeGap(state: StateInline): boolean {
  const { src, pos, md, env } = state;
  SPACED_REFERENCE.lastIndex = pos;
  const [typed, text = '', space, label = ''] = SPACED_REFERENCE.exec(src) ?? [];
  const isDefined = (name: string): boolean => Boolean(env.references?.[md.utils.normalizeReference(name)]);
  if (typed && isDefined(label) && !isDefined(text))
    state.src = `${src.slice(0, pos)}[${text}][${space}${label}]${src.slice(pos + typed.length)}`;
  return false;
}

export const spacedReference: Extension = (md) => md.inline.ruler.before('link', 'spaced_reference', closeGap);

/** Whether the last `**` before `end` opens something. */
const isInStrong = (text: string, end: number): boolean =>
  /(?:^|\s)\*\*[^\s*][^*]*$/.test(text.slice(Math.max(0, end - 200), end));

/** `**Note:**text`, `**Note: **text` and `text**(this)**` are strong, whatever stands beside the marks. */
export const tightStrong: Extension = (md) => {
  md.inline.State = class extends md.inline.State {
    override scanDelims(start: number, canSplitWord: boolean) {
      const run = super.scanDelims(start, canSplitWord);
      if (this.src[start] !== '*' || run.length !== 2) return run;
      if (/[:.] $/.test(this.src.slice(Math.max(0, start - 2), start)) && isInStrong(this.src, start))
        return { ...run, can_close: true };
      const isBetweenText = /^\S\*\*\S$/.test(this.src.slice(Math.max(0, start - 1), start + 3));
      const touchesWord = /[\p{L}\p{N}]/u.test(this.src.charAt(start - 1) + this.src.charAt(start + 2));
      return isBetweenText && touchesWord ? { ...run, can_open: true, can_close: true } : run;
    }
  };
};
