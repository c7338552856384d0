// A plugin's `pages`, as a generator.
import type { GeneratedPage, PagesContext, Plugin } from '../model/api.ts';
import { Failure, type Place } from '../model/diagnostic.ts';
import type { GeneratedFile, GeneratedFrom, Generator, GeneratorContext } from '../model/generator.ts';
import { remember } from '../model/lazy.ts';
import { LIMITS } from '../model/limits.ts';
import { joinPath } from '../model/url.ts';
import { pluginFailure } from './plugin-faults.ts';
import { withinTime } from './time-limit.ts';

const SHAPE = 'return a list such as [{ path: "parts/pump.md", text: "# Pump" }]';

const isPage = (value: Partial<GeneratedPage> | null | undefined): value is GeneratedPage =>
  typeof value?.path === 'string' &&
  typeof value.text === 'string' &&
  ['string', 'undefined'].includes(typeof value.source);

const lineCount = (text: string): number => text.split('\n').length;

/** A page that is the text of one file, as it was read, is known to come from there without being told. */
function originOf(
  { text, source }: GeneratedPage,
  texts: Map<string, string>,
  files: Map<string, string>,
): GeneratedFrom {
  const file = source === undefined ? files.get(text) : joinPath(source);
  const original = file && texts.get(file);
  const start = original ? text.indexOf(original) : -1;
  if (!original || start < 0) return { file };
  return { file, lines: { first: lineCount(text.slice(0, start)), count: lineCount(original) } };
}

async function run(plugin: Plugin, place: Place, context: GeneratorContext): Promise<GeneratedFile[]> {
  const texts = new Map<string, string>();
  const lists = new Map<string, string[]>();
  let calls = 0;
  const counted =
    <T>(work: (argument: string) => T) =>
    (argument: string): T => {
      if (++calls > LIMITS.generatorCalls)
        throw new Error(
          `it called "read" and "list" over ${LIMITS.generatorCalls.toLocaleString('en')} times, as in a cycle`,
        );
      if (typeof argument !== 'string') throw new Error('"read" and "list" take a path as a string');
      return work(argument);
    };
  const given: PagesContext = {
    list: counted((glob) => [...remember(lists, glob, () => context.list(glob))]),
    read: counted((path) =>
      remember(texts, joinPath(path), () => {
        try {
          return context.files.text(joinPath(path), context.problems);
        } catch (error) {
          // So that the message names the plugin.
          throw error instanceof Failure ? new Error(error.message) : error;
        }
      }),
    ),
  };
  const pages: unknown = await withinTime(LIMITS.generatorSeconds, () => plugin.pages?.(given)).catch((error) => {
    throw pluginFailure(plugin, place, error);
  });
  if (!Array.isArray(pages) || !pages.every(isPage))
    throw new Failure(place, `the plugin "${plugin.name}" failed: its "pages" gave no list of pages`, SHAPE);
  const files = new Map([...texts].map(([file, text]) => [text, file]));
  return pages.map((page) => ({ path: page.path, content: page.text, from: originOf(page, texts, files) }));
}

export const generatorOf = (plugin: Plugin, place: Place, key: string): Generator => ({
  name: `the plugin "${plugin.name}"`,
  place,
  key,
  run: async (context) => ({ files: await run(plugin, place, context) }),
});
