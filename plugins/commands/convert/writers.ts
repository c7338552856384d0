// The formats of `composer convert --to`.
import type { Resolved } from '../../../config/cascade.ts';
import { BOOK_FORMATS, type BookFormat } from '../../../config/formats.ts';
import { callWriter, pageInfo } from '../../convert/plugin-calls.ts';
import { writeText } from '../../convert/text-writer.ts';
import type { Plugin } from '../../model/api.ts';
import type { Layouts } from '../../render/layouts.ts';
import type { ProjectFiles } from '../../source/files.ts';
import { finished, finishedTokens, type Single } from './document.ts';
import { standalonePage } from './standalone.ts';

interface Options {
  standalone: boolean;
  settings: Resolved;
  layouts: Layouts;
  files: ProjectFiles;
}

type Format = (single: Single, options: Options) => string | Promise<string | Uint8Array>;

/** Unlike a plugin's writer, it can go on to a layout. */
const html: Format = (single, { standalone, settings, layouts }) =>
  standalone ? standalonePage(single, settings, layouts) : finished(single, single.context.body.html);

/** A deck is of no use without its styles and scripts. */
const slides: Format = (single, options) => html(single, { ...options, standalone: true });

const book =
  (format: BookFormat): Format =>
  async (single, { settings, files }) => {
    const [{ makeBook }, { singleManuscript }] = await Promise.all([
      import('../../export/index.ts'),
      import('./manuscript.ts'),
    ]);
    return makeBook(singleManuscript(single, settings, files), format, single.document.problems);
  };

const BUILT_IN: Plugin = { name: 'composer', writers: { text: writeText } };

function writerOf(plugin: Plugin, format: string): Format {
  return (single) => {
    const { file, meta, problems } = single.document;
    const page = { ...pageInfo(file, meta, problems), html: finished(single, single.context.body.html) };
    return callWriter(plugin, format, finishedTokens(single), page);
  };
}

/** A later plugin's writer replaces an earlier one of that name, and a built-in one. */
export const writersOf = (plugins: Plugin[]): Map<string, Format> =>
  new Map([
    ['html', html],
    ['slides', slides],
    ...BOOK_FORMATS.map((format) => [format, book(format)] as const),
    ...[BUILT_IN, ...plugins].flatMap((plugin) =>
      Object.keys(plugin.writers ?? {}).map((format) => [format, writerOf(plugin, format)] as const),
    ),
  ]);
