// Turns what a reader has found into the files and data of a generator.
import type { Generated, GeneratedFile } from '../model/generator.ts';
import { joinPath } from '../model/url.ts';
import { listedData } from './data.ts';
import type { Answer, ApiSymbol, ReferencePage } from './model.ts';

/** A name for a page's file that is safe on every system, and that no other page has in any letter case. */
export function fileNamer(): (folder: string, name: string) => string {
  const taken = new Set<string>();
  return (folder, name) => {
    const plain = name.replace(/[^\p{L}\p{N}_.-]+/gu, '-').replace(/^[-_.]+|[-.]+$/g, '');
    const stem = joinPath(folder, plain.slice(0, 100).replace(/^(?:index|readme|)$/i, '$&-page'));
    let path = stem;
    for (let count = 2; taken.has(path.toLowerCase()); count++) path = `${stem}-${count}`;
    taken.add(path.toLowerCase());
    return path;
  };
}

/** Only what a summary shows of a symbol. */
export function briefOf({
  language,
  kind,
  name,
  aliases,
  title,
  label,
  badge,
  sections: [first],
}: ApiSymbol): ApiSymbol {
  const opening =
    first?.type === 'text' ? [{ ...first, prose: { ...first.prose, text: first.prose.text.slice(0, 600) } }] : [];
  return { language, kind, name, aliases, title, label, badge, sections: opening };
}

export function generatedFrom(folder: string, pages: ReferencePage[]): Required<Omit<Generated, 'symbols'>> {
  const data = new Map<string, string>();
  const offer = (name: string, answer: Answer): void => {
    if (!data.has(listedData(name))) data.set(listedData(name), JSON.stringify(answer));
  };
  // Two references may have one name, and each page has to find its own.
  const keyOf = ({ path }: ReferencePage): string => `/${joinPath(folder, path)}`;
  const files = pages.map((page): GeneratedFile => {
    const { path, symbol, meta } = page;
    offer(keyOf(page), { symbol: { ...symbol, aliases: [...(symbol.aliases ?? []), keyOf(page)] } });
    const frontMatter = JSON.stringify({ title: symbol.title, ...meta });
    const content = `---\n${frontMatter}\n---\n<!-- composer >> api ${encodeURI(keyOf(page))} level=1 -->\n`;
    return { path: joinPath(folder, path), content, from: { file: symbol.source?.file } };
  });
  const all = (symbol: ApiSymbol): ApiSymbol[] => [symbol, ...(symbol.members ?? []).flatMap(all)];
  for (const namesOf of [({ name }: ApiSymbol) => [name], ({ aliases = [] }: ApiSymbol) => aliases])
    for (const page of pages)
      for (const name of all(page.symbol).flatMap(namesOf)) offer(name, { within: keyOf(page) });
  return { files, data };
}
