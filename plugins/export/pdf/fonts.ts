// Chooses the fonts. Those named first here come with Typst, so a machine needs none of its own.
import type { Book } from '../model.ts';

const BUILT_IN = { text: 'Libertinus Serif', code: 'DejaVu Sans Mono' };

/** Chinese, Japanese and Korean share characters but not their shapes, and Typst would take the first font it finds. */
const BY_LANGUAGE: [RegExp, string[]][] = [
  [/^zh-(?:Hant|TW|HK)/i, ['Noto Serif CJK TC', 'Noto Sans CJK TC', 'Songti TC', 'Microsoft JhengHei']],
  [/^zh\b/i, ['Noto Serif CJK SC', 'Noto Sans CJK SC', 'Songti SC', 'SimSun']],
  [/^ja\b/i, ['Noto Serif CJK JP', 'Noto Sans CJK JP', 'Hiragino Mincho ProN', 'Yu Mincho']],
  [/^ko\b/i, ['Noto Serif CJK KR', 'Noto Sans CJK KR', 'AppleMyungjo', 'Malgun Gothic']],
  [/^(?:ar|fa|ur|ps)\b/i, ['Noto Naskh Arabic', 'Noto Sans Arabic', 'Geeza Pro']],
];

/** The ids in OpenType's `name` table: the family with all its weights, or else with four styles. */
const FAMILY_IDS = [16, 1];
const WINDOWS = 3;

/** The family of an OpenType font, or of the first in a collection. Undefined if it is no font. */
export function familyOf(font: Uint8Array): string | undefined {
  const bytes = Buffer.from(font.buffer, font.byteOffset, font.length);
  const records = (start: number, count: number, size: number): number[] =>
    Array.from({ length: count }, (_, at) => start + at * size);
  try {
    const start = bytes.toString('latin1', 0, 4) === 'ttcf' ? bytes.readUInt32BE(12) : 0;
    const entry = records(start + 12, bytes.readUInt16BE(start + 4), 16).find(
      (at) => bytes.toString('latin1', at, at + 4) === 'name',
    );
    if (entry === undefined) return undefined;
    const table = bytes.readUInt32BE(entry + 8);
    const names = records(table + 6, bytes.readUInt16BE(table + 2), 12).filter(
      (at) => bytes.readUInt16BE(at) === WINDOWS,
    );
    const [name] = FAMILY_IDS.flatMap((id) => names.filter((at) => bytes.readUInt16BE(at + 6) === id));
    if (name === undefined) return undefined;
    const from = table + bytes.readUInt16BE(table + 4) + bytes.readUInt16BE(name + 10);
    const units = records(from, bytes.readUInt16BE(name + 8) / 2, 2).map((at) => bytes.readUInt16BE(at));
    return String.fromCharCode(...units);
  } catch {
    // An offset that leads out of the file.
    return undefined;
  }
}

/** The families to try for each character, in order. Typst then tries every other font that it knows. */
export function familiesOf({ fonts, lang }: Pick<Book, 'fonts' | 'lang'>): Record<'text' | 'code', string[]> {
  // A symbol font has digits and spaces too, which must not be taken from it.
  const own = [...new Set(fonts.flatMap((font) => familyOf(font) ?? []))].filter(
    (name) => !/emoji|symbol|math|icon/i.test(name),
  );
  const isFixed = (name: string): boolean => /mono|code|courier|consol/i.test(name);
  const local = BY_LANGUAGE.find(([languages]) => languages.test(lang))?.[1] ?? [];
  return {
    text: [...own.filter((name) => !isFixed(name)), BUILT_IN.text, ...local],
    code: [...own.filter(isFixed), BUILT_IN.code, ...local],
  };
}
