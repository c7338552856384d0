// The readers that users' plugins have, by file ending.
import { fieldsOf, type Read, type ReadPage, readMarkdown } from '../convert/page.ts';
import { callReader, pageInfo } from '../convert/plugin-calls.ts';
import type { Plugin } from '../model/api.ts';
import { normalizeText } from '../source/decode.ts';
import type { Reader } from './reader.ts';

const readWith =
  (plugin: Plugin, ending: string): Read =>
  (input, dialects) => {
    const { file, text, problems } = input;
    const page = pageInfo(file, {}, problems);
    const result = callReader(plugin, ending, text, page);
    const made: ReadPage =
      typeof result === 'string'
        ? readMarkdown({ ...input, text: normalizeText(result) }, dialects)
        : { fields: new Map(), source: { file, text, line: 1, tokens: result } };
    return {
      fields: new Map([...made.fields, ...fieldsOf(page.meta, file)]),
      source: { ...made.source, embedded: true },
    };
  };

export const pluginReaders = (plugins: Plugin[]): Reader[] =>
  plugins.flatMap((plugin) =>
    Object.keys(plugin.readers ?? {}).map((ending) => ({
      name: ending,
      reads: (path) => path.toLowerCase().endsWith(`.${ending.replace(/^\./, '').toLowerCase()}`),
      read: () => readWith(plugin, ending),
    })),
  );
