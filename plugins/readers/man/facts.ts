// What a man page says about itself, in `.TH` and in its first section.
import { parseDate } from '../../model/dates.ts';
import type { Meta } from '../../model/page.ts';
import type { PageFacts } from '../../model/record.ts';
import { nameOf } from '../../model/url.ts';
import type { Header } from './roff.ts';
import { type Block, wordsOf } from './tree.ts';

/** Reads `name, other - what they do`. The section is called NAME only in English, so it is known by its place. */
function summaryOf(blocks: Block[]): { names: string[]; description?: string } {
  const first = blocks[blocks.findIndex(({ type }) => type === 'section') + 1];
  const text = first && 'spans' in first ? wordsOf(first.spans).replace(/\s+/g, ' ').trim() : '';
  const dash = / (?:--?|[–—]) /.exec(text);
  if (!dash) return { names: [] };
  const names = text.slice(0, dash.index).split(/, ?/);
  return { names: names.filter((name) => /^\S+$/.test(name)), description: text.slice(dash.index + dash[0].length) };
}

/** The field for the date often holds something else, such as Tcl's version. */
const isDate = (text: string): boolean =>
  /\d{4}/.test(text) && typeof parseDate(text, { parse: [], timezone: 'UTC' }, 'en') === 'object';

export function factsOf(
  header: Header | undefined,
  blocks: Block[],
  file: string,
): Pick<PageFacts, 'meta' | 'symbols'> {
  const [, fileName = '', ending = ''] = /^(.*?)(?:\.([^.]*))?(?:\.gz)?$/s.exec(nameOf(file)) ?? [];
  const { names, description } = summaryOf(blocks);
  const given = header?.name || fileName;
  // By custom `.TH` is in capitals, which the command is not.
  const name = [...names, fileName].find((one) => one.toUpperCase() === given) ?? given;
  const section = header?.section || (ending === 'man' ? '' : ending);
  const meta: Meta = { title: section ? `${name}(${section})` : name };
  if (description) meta.description = description;
  if (header && isDate(header.date)) meta.date = header.date;
  const titles = [...new Set([name, ...names])].map((one) => `${one}(${section.toLowerCase()})`);
  return { meta, symbols: titles.map((title) => ({ kind: 'manPage', name: title })) };
}
