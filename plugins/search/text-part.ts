// The part of the index from which results are shown.
import { cutTexts, textsOf } from './files.ts';
import { type IndexJob, type IndexPart, NamedFiles, script, type TextOf } from './index-part.ts';
import { type PageText, unpackText } from './share.ts';

export type TextPart = IndexPart<'units' | 'texts', 'sizes' | 'names'>;

export function textPart({ pages, earlier, present }: IndexJob, textOf: TextOf): TextPart {
  const files = new NamedFiles(present);
  const sized = pages.map(({ url, key, trail }) => ({
    url,
    key,
    trail,
    sizes: earlier?.sizes.get(key) ?? unpackText(textOf(key)).units.map((unit) => unit.length),
  }));
  // A huge page fills many files, and is unpacked once for all of them.
  let last: { key: string; text: PageText } | undefined;
  const unpacked = (key: string): PageText => {
    if (last?.key !== key) last = { key, text: unpackText(textOf(key)) };
    return last.text;
  };
  const texts: TextPart['catalog']['texts'] = { starts: [], files: [] };
  const names = new Map<string, string>();
  for (const [start, stretches] of cutTexts(sized)) {
    const held = JSON.stringify(stretches);
    const name = files.keep(earlier?.names.get(held)) ?? files.add(script(textsOf(stretches, unpacked)));
    names.set(held, name);
    texts.starts.push(start);
    texts.files.push(name);
  }
  return {
    files: files.list(),
    catalog: { units: sized.map(({ sizes }) => sizes.length), texts },
    memo: { sizes: new Map(sized.map(({ key, sizes }) => [key, sizes])), names },
  };
}
