// Roff's names for special characters.
import { printable } from '../../model/escape.ts';

/** Each entry is a name with its one character straight after it. */
const NAMED = String.raw`
  aq' dq" lq“ rq” oq‘ cq’ Bq„ bq‚ Fo« Fc» fo‹ fc› r!¡ r?¿ em— en– hy- mi- rs\ sl/ ul_ ru_ ba| or| br│ bv| bb¦ rn‾
  ha^ ti~ a^^ a~~ aa´ a-¯ a.˙ ab˘ ac¸ ad¨ ahˇ ao˚ a"˝ ho˛ lB[ rB] lC{ rC} la⟨ ra⟩ at@ sh# Do$ pl+ eq=
  bu• ci○ sq□ lz◊ dg† dd‡ ps¶ sc§ lh☜ rh☞ CR↵ OK✓ co© rg® tm™ de° %0‰ fm′ sd″ mcµ Ofª Omº pc· md⋅
  ct¢ eu€ Eu€ Ye¥ Po£ Cs¤ Fnƒ CL♣ SP♠ HE♥ DI♦
  <-← ->→ <>↔ da↓ ua↑ va↕ lA⇐ rA⇒ hA⇔ dA⇓ uA⇑ vA⇕ an⎯
  +-± t+-± -+∓ mu× tmu× di÷ tdi÷ f/⁄ **∗ c*⊗ c+⊕ <=≤ >=≥ <<≪ >>≫ !=≠ ==≡ ne≢ =~≅ |=≃ ap∼ ~~≈ ~=≈ pt∝
  AN∧ OR∨ no¬ tno¬ te∃ fa∀ st∋ 3d∴ tf∴ es∅ mo∈ nm∉ sb⊂ nb⊄ sp⊃ nc⊅ ib⊆ ip⊇ ca∩ cu∪ /_∠ pp⊥
  is∫ integral∫ sum∑ product∏ coproduct∐ gr∇ sr√ sqrt√ lc⌈ rc⌉ lf⌊ rf⌋ if∞ Ahℵ Imℑ Reℜ wp℘ pd∂ -hℏ hbarℏ
  lt⎧ lk⎨ lb⎩ rt⎫ rk⎬ rb⎭ 12½ 14¼ 34¾ 18⅛ 38⅜ 58⅝ 78⅞ S1¹ S2² S3³
  parenlefttp⎛ parenleftex⎜ parenleftbt⎝ parenrighttp⎞ parenrightex⎟ parenrightbt⎠ braceex⎪ braceleftex⎪ bracerightex⎪
  bracketlefttp⎡ bracketleftex⎢ bracketleftbt⎣ bracketrighttp⎤ bracketrightex⎥ bracketrightbt⎦
  bracelefttp⎧ braceleftmid⎨ braceleftbt⎩ bracerighttp⎫ bracerightmid⎬ bracerightbt⎭
  ssß AEÆ aeæ OEŒ oeœ IJĲ ijĳ /OØ /oø /LŁ /lł -DÐ Sdð TPÞ Tpþ .iı .jȷ tsς +hϑ +fφ +pϖ +eϵ`;

const GREEK_NAMES = 'abgdezyhiklmncoprstufxqw';
const GREEK = 'αβγδεζηθικλμνξοπρστυφχψω';

const CHARACTERS = new Map<string, string>([
  ...NAMED.trim()
    .split(/\s+/)
    .map((entry): [string, string] => [entry.slice(0, -1), entry.slice(-1)]),
  ...[...GREEK_NAMES].flatMap((name, index): [string, string][] => [
    [`*${name}`, GREEK.charAt(index)],
    [`*${name.toUpperCase()}`, GREEK.charAt(index).toUpperCase()],
  ]),
  ...Object.entries({ ga: '`', ff: 'ff', fi: 'fi', fl: 'fl', Fi: 'ffi', Fl: 'ffl' }),
]);

/** The sign that stands for an accent in a name such as `:u`, and the combining character. */
const ACCENTS: Record<string, string> = {
  '`': '\u0300',
  "'": '\u0301',
  '^': '\u0302',
  '~': '\u0303',
  ':': '\u0308',
  o: '\u030a',
  v: '\u030c',
  ',': '\u0327',
};

export const characterNumbered = (code: number): string =>
  Number.isInteger(code) && code >= 0 && code <= 0x10ffff ? printable(String.fromCodePoint(code)) : '\ufffd';

export function characterNamed(name: string): string | undefined {
  const known = CHARACTERS.get(name);
  if (known) return known;
  if (/^char\d+$/.test(name)) return characterNumbered(Number(name.slice('char'.length)));
  if (/^u[\dA-F]{4,6}(?:_[\dA-F]{4,6}){0,8}$/i.test(name)) {
    const codes = name.slice(1).split('_');
    return codes
      .map((code) => characterNumbered(Number.parseInt(code, 16)))
      .join('')
      .normalize();
  }
  const accent = /^.[A-Za-z]$/.test(name) && ACCENTS[name.charAt(0)];
  return accent ? (name.charAt(1) + accent).normalize() : undefined;
}
