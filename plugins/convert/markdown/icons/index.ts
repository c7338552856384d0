// `:material-water:` and its kin, as inline SVG.
import type { StateCore, StateInline, Token } from 'markdown-it';
import type { Extension } from '../../context.ts';
import { placeOf } from '../../origin.ts';
import { holds, textOf } from '../../tokens.ts';
import { attributesAt, setAttributes } from '../attribute-list.ts';
import { documentIn, renderAttributes } from '../rules.ts';
import { ICON_SETS, iconSvg } from './sets.ts';

const SHORTCODE = new RegExp(`:(${Object.keys(ICON_SETS).join('|')})-([a-z\\d-]{1,60}):`, 'y');

/** The `meta` of an `icon` token. */
type Icon = { svg: string; name: string };

function iconRule(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (silent || src[pos] !== ':') return false;
  SHORTCODE.lastIndex = pos;
  const [shortcode, prefix = '', name = ''] = SHORTCODE.exec(src) ?? [];
  if (!shortcode || pos + shortcode.length > posMax) return false;
  const document = documentIn(state.env);
  const svg = iconSvg(prefix, name);
  const token = state.push('icon', 'span', 0);
  state.pos += shortcode.length;
  if (!svg) {
    const hint = 'look its name up at https://icon-sets.iconify.design/, or use an image';
    document?.problems.notice(placeOf(token), 'an icon that its set lacks shows as text', hint, shortcode);
    Object.assign(token, { type: 'text', tag: '', content: shortcode });
    return true;
  }
  const given = attributesAt(src, state.pos, posMax);
  state.pos = given?.end ?? state.pos;
  token.markup = src.slice(pos, state.pos);
  token.meta = { svg, name } satisfies Icon;
  if (given) setAttributes(token, given.list);
  document?.features.add('icons');
  return true;
}

const isIcon = ({ type }: Token): boolean => type === 'icon';

/** Beside words an icon is an ornament. Where it is all that a link or a table cell says, it needs a name. */
function nameLoneIcons(tokens: Token[]): void {
  const isAlone = tokens.every((token) => token.type !== 'image' && textOf(token).trim() === '');
  for (const icon of tokens.filter(isIcon)) {
    // Octicons end in their size.
    const words = (icon.meta as Icon).name.replace(/-(?:12|16|24|48)$/, '').replaceAll('-', ' ');
    const label = icon.attrGet('aria-label') ?? icon.attrGet('title') ?? (isAlone ? words : null);
    if (label === null) continue;
    icon.attrSet('role', 'img');
    icon.attrSet('aria-label', label);
  }
}

function nameIcons({ tokens }: StateCore): void {
  if (!holds(tokens, 'icon')) return;
  for (const { children } of tokens) {
    if (!children?.some(isIcon)) continue;
    nameLoneIcons(children);
    let linkStart = 0;
    children.forEach(({ type }, index) => {
      if (type === 'link_open') linkStart = index;
      if (type === 'link_close') nameLoneIcons(children.slice(linkStart, index));
    });
  }
}

export const icons: Extension = (md, options) => {
  if (!options.emoji) return;
  md.inline.ruler.push('icon', iconRule);
  md.core.ruler.before('filters', 'icon_names', nameIcons);
  md.renderer.rules.icon = (tokens, index, _options, _env, renderer) => {
    const { attrs, meta } = tokens[index] as Token;
    return `<span${renderAttributes(renderer, 'inline-icon', attrs)}>${(meta as Icon).svg}</span>`;
  };
};
