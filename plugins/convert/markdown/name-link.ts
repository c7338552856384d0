// `[text][NAME]` and `[NAME][]` with no such link definition. Only the site knows whether an API has that name.
import type { StateInline } from 'markdown-it';
import { escapeHtml } from '../../model/escape.ts';
import { slotMark } from '../../model/slot.ts';
import { symbolTarget } from '../../model/symbol.ts';
import type { Document, Extension, SourceEnv } from '../context.ts';
import { placeOf } from '../origin.ts';
import { documentIn, onceFor } from './rules.ts';

const LABEL = /\[([^[\]\n^]{0,300})\](?!\()/y;
const NAME = /^(?:[\p{L}\p{N}_$@][\p{L}\p{N}_$@.:/()#-]*|[A-Z]+ \/\S*|\/\S*:\S+)$/u;

/** Whether a dialect takes such brackets for a link, and so never shows them. */
export type IsMeant = (name: string, text: string) => boolean;

/** Other brackets stay as they are, since a slot would keep later rules from reading the text around it. */
const mayBeName = (name: string, text: string, { settings }: Document): boolean =>
  /^\/|\./.test(name) || text.startsWith('`') || Object.keys(settings.reference).length > 0;

const hasLabels = onceFor(({ src }: StateInline) => src.includes(']['));

export const nameLinkRule =
  (isMeant: IsMeant) =>
  (state: StateInline, silent: boolean): boolean => {
    const { src, pos, posMax } = state;
    // `a[i][j]` is no link.
    if (silent || src[pos] !== '[' || state.linkLevel > 0 || /[\w\]]/.test(src.charAt(pos - 1))) return false;
    const document = hasLabels(state) && documentIn(state.env);
    const textEnd = document ? state.md.helpers.parseLinkLabel(state, pos, true) : -1;
    LABEL.lastIndex = textEnd + 1;
    const [typed, label] = (textEnd > pos + 1 && LABEL.exec(src)) || [];
    if (!document || !typed || textEnd + typed.length >= posMax) return false;
    const text = src.slice(pos + 1, textEnd);
    const name = (label || text).replace(/^`(.*)`$/, '$1').replace(/\(\)$/, '');
    const isQuoted = (state.env as SourceEnv).source.quoted !== undefined;
    const isLink = isMeant(name, text) || (isQuoted && NAME.test(name) && mayBeName(name, text, document));
    // Other sites also have names such as "type hint".
    const isName = NAME.test(name) && (isLink || mayBeName(name, text, document));
    if (!isName && document.settings.inventories.length === 0) return false;

    const target = symbolTarget({ kind: 'api', name });
    const edge = (found: 'open' | 'close', brackets: string): ReturnType<StateInline['push']> => {
      const shown = isLink ? '' : brackets;
      const content = slotMark({ type: 'symbol', target, found, otherwise: escapeHtml(shown) });
      return Object.assign(state.push('markup', '', 0), { content, meta: { text: shown } });
    };
    const place = placeOf(edge('open', '[')) ?? { file: document.file };
    document.links.push({ target, place, ...(isLink && { isMeant: true }) });
    document.features.add('previews');
    Object.assign(state, { pos: pos + 1, posMax: textEnd, linkLevel: 1 });
    state.md.inline.tokenize(state);
    Object.assign(state, { pos: textEnd + 1 + typed.length, posMax, linkLevel: 0 });
    edge('close', `]${typed}`);
    return true;
  };

export const nameLink: Extension = (md) =>
  md.inline.ruler.push(
    'name_link',
    nameLinkRule(() => false),
  );
