// A reader makes one page of one file that is not Markdown. Its code is loaded only by a site that has such a file.
import type { Read } from '../convert/page.ts';
import type { Plugin } from '../model/api.ts';
import { onDemand } from '../model/on-demand.ts';
import { MAN_PAGE, MARKDOWN, NOTEBOOK } from '../source/naming.ts';
import { pluginReaders } from './plugins.ts';
import type { Reader } from './reader.ts';

function isNotebook(text: string): boolean {
  try {
    const { cells } = JSON.parse(text);
    return Array.isArray(cells) && cells.every((cell) => typeof cell?.cell_type === 'string');
  } catch {
    return false;
  }
}

const BUILT_IN: Reader[] = [
  {
    name: 'notebook',
    reads: (path, text) => NOTEBOOK.test(path) && isNotebook(text()),
    read: onDemand(async () => (await import('./notebook/index.ts')).readNotebook),
  },
  { name: 'markdown', reads: (path) => MARKDOWN.test(path) },
  {
    name: 'manPage',
    reads: (path, text) => MAN_PAGE.test(path) && /^[.'][ \t]*(?:TH|Dt|so)[ \t]/m.test(text()),
    read: onDemand(async () => (await import('./man/index.ts')).readManPage),
  },
];

export class Readers {
  /** The first that reads a file has it. */
  readonly #list: Reader[];

  constructor(plugins: Plugin[]) {
    this.#list = [...pluginReaders(plugins).reverse(), ...BUILT_IN];
  }

  /** The name of the reader of a file, if it is a page. `text` is asked for only when the path leaves that open. */
  readonly nameFor = (path: string, text: () => string): string | undefined =>
    this.#list.find(({ reads }) => reads(path, text))?.name;

  /** Call it within `whenLoaded`. */
  get(name: string): Read | undefined {
    return this.#list.find((one) => one.name === name)?.read?.();
  }
}
