// Calls the functions of plugins, and checks what they return.
import MarkdownIt, { type Token } from 'markdown-it';
import { guarded } from '../extend/plugin-faults.ts';
import type { Directive, FunctionContext, PageInfo, Plugin, Writer } from '../model/api.ts';
import { Failure, messageOf, type Place, type Problems } from '../model/diagnostic.ts';
import { NotLoaded } from '../model/on-demand.ts';
import type { Meta } from '../model/page.ts';
import { joinPath } from '../model/url.ts';
import type { Document } from './context.ts';

export const pageInfo = (file: string, meta: Meta, problems: Problems): PageInfo => ({
  file,
  meta,
  Token: MarkdownIt.Token,
  warn: (message, line) => problems.warn({ file, line }, String(message)),
});

const isToken = (value: Partial<Token> | null | undefined): boolean =>
  typeof value?.attrGet === 'function' &&
  typeof value.content === 'string' &&
  (!value.children || areTokens(value.children));

const areTokens = (value: unknown): value is Token[] => Array.isArray(value) && value.every(isToken);

const MAKE_TOKENS = 'make each with new page.Token(type, tag, nesting), and keep its content a string';

const wrongResult = (plugin: Plugin, { file }: PageInfo, fault: string, hint?: string): Failure =>
  new Failure({ file }, `the plugin "${plugin.name}" failed: ${fault}`, hint);

export function callFilter(plugin: Plugin, tokens: Token[], page: PageInfo): Token[] {
  if (!plugin.filter) return tokens;
  const result = guarded(plugin, { file: page.file }, () => plugin.filter?.(tokens, page)) ?? tokens;
  if (areTokens(result)) return result;
  throw Array.isArray(result)
    ? wrongResult(plugin, page, 'its filter left something that is no token', MAKE_TOKENS)
    : wrongResult(plugin, page, 'its filter must return a list of tokens, or nothing');
}

export function callReader(plugin: Plugin, ending: string, text: string, page: PageInfo): string | Token[] {
  const result = guarded(plugin, { file: page.file }, () => plugin.readers?.[ending]?.(text, page));
  if (typeof result === 'string' || areTokens(result)) return result;
  throw wrongResult(plugin, page, 'its reader returned neither Markdown nor tokens', result && MAKE_TOKENS);
}

export function callWriter(plugin: Plugin, format: string, ...[tokens, page]: Parameters<Writer>): string {
  const result = guarded(plugin, { file: page.file }, () => plugin.writers?.[format]?.(tokens, page));
  if (typeof result === 'string') return result;
  throw wrongResult(plugin, page, 'its writer returned no text');
}

export const guardedDirective = (plugin: Plugin, directive: Directive): Directive => ({
  ...directive,
  run(call) {
    const html = guarded(plugin, call.place, () => directive.run(call)) ?? '';
    if (typeof html === 'string') return html;
    throw new Failure(call.place, `the plugin "${plugin.name}" failed: its directive must return HTML, or nothing`);
  },
});

export function pluginFunctions(
  plugins: Plugin[],
  { file, meta, files, problems }: Pick<Document, 'file' | 'meta' | 'files' | 'problems'>,
): Document['functions'] {
  const functions = new Map<string, (values: never[], place: Place) => string>();
  for (const plugin of plugins)
    for (const [name, run] of Object.entries(plugin.functions ?? {})) {
      // A plugin that is older than this key may keep data of its own under it.
      if (typeof run !== 'function') continue;
      functions.set(name, (values, place) => {
        const page: FunctionContext = {
          file,
          meta,
          read: (path) => files.text(joinPath(path), problems, place),
          exists: (path) => files.exists(joinPath(path)),
          warn: (message) => problems.warn(place, String(message)),
        };
        return String(guarded(plugin, place, () => run.apply(page, values)) ?? '');
      });
    }
  return functions;
}

/** Runs a step of converting `file`. What plugins have done to the parser or the tokens can make our own code fail. */
export function withPlugins<T>(plugins: Plugin[], file: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof Failure || error instanceof NotLoaded) throw error;
    const suspects = plugins.filter((one) => one.markdownIt ?? one.filter ?? one.readers);
    if (suspects.length === 0) throw error;
    const names = suspects.map(({ name }) => `"${name}"`).join(' or ');
    throw new Failure(
      { file },
      `the page could not be converted: ${messageOf(error)}`,
      `the plugin ${names} may have damaged its tokens or the parser`,
      error,
    );
  }
}
