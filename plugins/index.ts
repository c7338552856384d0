import { convertText } from './commands/convert/convert-text.ts';
import type { BuildOptions, BuildResult, ConvertResult } from './model/api.ts';
import { isError } from './model/diagnostic.ts';
import { buildCallFaults, convertCallFaults } from './pipeline/calls.ts';
import { buildOnce } from './pipeline/session.ts';

export type {
  BuildOptions,
  BuildResult,
  ConvertResult,
  Directive,
  DirectiveCall,
  EleventyConfig,
  FunctionContext,
  GeneratedPage,
  PageInfo,
  PagesContext,
  Plugin,
  Writer,
} from './model/api.ts';
export type { Diagnostic, Notice } from './model/diagnostic.ts';

/** Builds a site, as `composer build` does. Problems in the content are in the result; nothing is printed. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const faults = buildCallFaults(options);
  if (faults.some(isError)) return { ok: false, pages: 0, output: '', diagnostics: faults, notices: [] };
  const { ok, pages, output, diagnostics, notices } = await buildOnce(options);
  return { ok, pages, output, diagnostics: [...faults, ...diagnostics], notices };
}

/** Converts Markdown to an HTML fragment. `settings` are as in `.composer.yml`. */
export async function convert(text: string, settings: Record<string, unknown> = {}): Promise<ConvertResult> {
  const faults = convertCallFaults(text, settings);
  return faults.length > 0 ? { html: '', meta: {}, diagnostics: faults, notices: [] } : convertText(text, settings);
}
