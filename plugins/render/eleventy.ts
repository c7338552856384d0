// Sets Eleventy up to render our layouts. Pages reach it as data, so their text meets no template engine.
import { relative } from 'node:path';
import type { Eleventy } from '@11ty/eleventy';
import type { Environment } from 'nunjucks';
import type { EleventyConfig } from '../model/api.ts';
import { Failure } from '../model/diagnostic.ts';
import type { View } from '../model/page.ts';
import { toPosix } from '../source/guard.ts';
import { requireValidPackageFile } from './package-file.ts';

/** The parts of Eleventy's configuration that only we need types for. */
export interface OwnConfig extends EleventyConfig {
  benchmarks: { config: { setIsVerbose(on: boolean): void } };
  ignores: Set<string>;
  addTemplateFormats(formats: string): void;
  addExtension(extension: string, options: object): void;
  setDataDirectory(folder: string): void;
  setDataFileSuffixes(suffixes: string[]): void;
  setLibrary(format: string, library: object): void;
  setTemplateFormats(formats: string[]): void;
  setUseGitIgnore(use: boolean): void;
}

/** What Eleventy knows of a page of ours: its number, by which the rest is found when it is rendered. */
export interface PageData {
  composerPage: number;
}

export interface Templates {
  /** A new one each time, since Eleventy adds its filters to it. */
  environment(): Environment;
  failure(error: unknown, layout: string, environment: Environment): Failure;
}

/** The file ending of a template that is Nunjucks with a page's view among its data. */
export const VIEW_FORMAT = 'composerview';
export const VIEW_TEMPLATE = '{% extends composerLayout %}';

export const loadEleventy = (): Promise<typeof import('@11ty/eleventy')> => import('@11ty/eleventy');

/** Unwraps the original error from the errors that Eleventy wraps around it. */
export function originalErrorOf(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof Failure) return error;
  const inner = 'originalError' in error ? error.originalError : error.cause;
  return inner ? originalErrorOf(inner) : error;
}

/** A glob for everything in a folder, with special characters in its name escaped. */
export const allBelow = (folder: string): string => `${toPosix(folder).replace(/[()[\]{}*?!]/g, '[$&]')}/**`;

export function addViewFormat(config: OwnConfig, templates: Templates, viewOf: (page: number) => View): void {
  const environment = templates.environment();
  // The view joins the data only here: Eleventy would otherwise copy all of it, and hold it until the run ends.
  async function render(this: { defaultRenderer(data: object): Promise<string> }, data: PageData): Promise<string> {
    const { layout, data: view } = viewOf(data.composerPage);
    return this.defaultRenderer({ ...data, ...view, composerLayout: layout }).catch((error) => {
      throw templates.failure(error, layout, environment);
    });
  }
  config.setLibrary('njk', environment);
  config.addTemplateFormats(VIEW_FORMAT);
  config.addExtension(VIEW_FORMAT, { key: 'njk', compileOptions: { permalink: 'raw' }, compile: () => render });
}

/** An Eleventy that prints nothing, and takes no file in `input` for a template or for data. */
export async function quietEleventy(
  input: string,
  output: string,
  configure: (config: OwnConfig) => unknown,
): Promise<Eleventy> {
  requireValidPackageFile();
  const { Eleventy } = await loadEleventy();
  // Eleventy takes an absolute /a/bc to be within a current folder /a/b, and then loses its templates.
  const folder = relative('.', input) || '.';
  const eleventy = new Eleventy(folder, output, {
    configPath: false,
    quietMode: true,
    config(config) {
      config.setUseGitIgnore(false);
      config.ignores.add(allBelow(folder));
      config.setDataDirectory('.no-data');
      config.setDataFileSuffixes([]);
      // On a busy machine Eleventy would print its timings, past its own disabled logger.
      config.benchmarks.config.setIsVerbose(false);
      return configure(config);
    },
  });
  eleventy.disableLogger();
  return eleventy;
}
