// A generated page is in no file, so its messages name what it was made from.
import type { Place } from '../model/diagnostic.ts';
import type { Link } from '../model/page.ts';
import type { PageFile } from '../model/record.ts';

export function atSource<T extends Partial<Place>>({ file, generated }: PageFile, place: T): T {
  if (!generated?.file || place.file !== file) return place;
  const { first = 1, count = 0 } = generated.lines ?? {};
  const line = (place.line ?? 0) - first + 1;
  const isCopied = line >= 1 && line <= count;
  return {
    ...place,
    file: generated.file,
    line: isCopied ? line : undefined,
    column: isCopied ? place.column : undefined,
  };
}

/** It still starts from the page. */
export const linkAtSource = (page: PageFile, link: Link): Link => ({
  ...link,
  place: atSource(page, link.place),
  from: link.from ?? link.place.file,
});
