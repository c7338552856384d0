// `<Listing number file-name caption>` around a code block, as the Rust book and those that follow it have.

import type { Line } from '../../convert/context.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import { propText, type Tag, TagReader } from '../shared/components/tag.ts';
import { inFences, marginOf, withFenceTitles, withMargin } from '../shared/lines.ts';

function opening(tag: Tag): string[] {
  const id = propText(tag, 'number')?.replace(/[^\w.-]/g, '');
  return [id ? `<figure id="listing-${id}">` : '<figure>', ''];
}

function closing(tag: Tag): string[] {
  const number = propText(tag, 'number');
  const caption = [number && `Listing ${number}`, propText(tag, 'caption')].filter(Boolean).join(': ');
  return ['', ...(caption ? ['<figcaption>', '', caption, '', '</figcaption>'] : []), '</figure>', ''];
}

function listingAt(line: Line): Tag | undefined {
  const tag = new TagReader(line.text).tagAt(marginOf(line).length);
  return tag?.name === 'Listing' && tag.end === line.text.trimEnd().length ? tag : undefined;
}

function fileNameAt(line: Line): string | undefined {
  const tag = listingAt(line);
  return tag && (propText(tag, 'file-name') ?? '');
}

export const listings: TextRule = {
  mark: /<Listing\b/,
  rewrite(lines) {
    const isCode = inFences(lines);
    let open: Tag | undefined;
    return withFenceTitles(lines, fileNameAt).flatMap((line, index) => {
      const tag = !isCode[index] && listingAt(line);
      if (!tag || tag.closing !== Boolean(open)) return line;
      const figure = (open ? closing(open) : opening(tag)).map((text) => ({ ...line, text }));
      open = open ? undefined : tag;
      return withMargin(marginOf(line), figure);
    });
  },
};
