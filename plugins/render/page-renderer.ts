import type { Eleventy } from '@11ty/eleventy';
import { once } from '../model/lazy.ts';
import { packageFile } from '../model/package.ts';
import type { View } from '../model/page.ts';
import {
  addViewFormat,
  originalErrorOf,
  type PageData,
  quietEleventy,
  type Templates,
  VIEW_FORMAT,
  VIEW_TEMPLATE,
} from './eleventy.ts';

/** Has Eleventy render pages. One instance serves every batch and every save, since starting one is slow. */
export class PageRenderer {
  readonly #templates: Templates;
  #views: View[] = [];
  #turn: Promise<unknown> = Promise.resolve();

  readonly #eleventy = once(
    (): Promise<Eleventy> =>
      // Eleventy requires an input and an output folder, but touches neither here.
      quietEleventy(packageFile('config/presets'), '_site', (config) => {
        config.setTemplateFormats([]);
        addViewFormat(config, this.#templates, (page) => this.#views[page] as View);
        // One template that pages through all views costs far less than one template for each.
        config.addTemplate(`pages.${VIEW_FORMAT}`, VIEW_TEMPLATE, {
          eleventyExcludeFromCollections: true,
          composerPages: [],
          pagination: { data: 'composerPages', size: 1, alias: 'composerPage', before: () => [...this.#views.keys()] },
          permalink: ({ composerPage }: PageData) => `/${this.#views[composerPage]?.output}`,
        });
      }),
  );

  constructor(templates: Templates) {
    this.#templates = templates;
  }

  /** Starts Eleventy ahead of the first page. Any failure is reported when that page is rendered. */
  async start(): Promise<void> {
    await this.#eleventy()
      .then((eleventy) => eleventy.init())
      .catch(() => {});
  }

  async #run(views: View[]): Promise<string[]> {
    this.#views = views;
    try {
      const pages = await (await this.#eleventy()).toJSON();
      return pages.map(({ content }) => content);
    } catch (error) {
      throw originalErrorOf(error);
    } finally {
      this.#views = [];
    }
  }

  render(views: View[]): Promise<string[]> {
    const pages = this.#turn.then(() => this.#run(views));
    this.#turn = pages.catch(() => {});
    return pages;
  }
}
