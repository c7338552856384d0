import type { OutputFile } from '../model/page.ts';
import type { OwnConfig } from '../render/eleventy.ts';

export type HostConfig = Pick<OwnConfig, 'addTemplateFormats' | 'addExtension' | 'addTemplate' | 'ignores'>;

/**
 * Hands finished pages to someone else's Eleventy as one paginated template, in a format of our own: that keeps their text away from every
 * template engine, and leaves that site's Nunjucks settings alone. `load` is called
 * in each build, once that site's own templates have their addresses. `prefix` is a folder, with its final slash.
 * Eleventy waits for `getData` before it lists the template.
 */
export function addPages(
  config: HostConfig,
  load: () => OutputFile[],
  prefix: string,
  getData: () => Promise<object>,
): void {
  const name = `composer${Buffer.from(prefix).toString('hex')}`;
  let pages: OutputFile[] = [];
  const pageOf = (data: { composerPage: number }): OutputFile => pages[data.composerPage] as OutputFile;

  config.addTemplateFormats(name);
  config.addExtension(name, {
    compileOptions: { permalink: 'raw', cache: false },
    getData,
    isIncrementalMatch: () => true,
    compile: () => (data: { composerPage: number }) => pageOf(data).content,
  });
  config.addTemplate(`pages.${name}`, '', {
    layout: false,
    eleventyExcludeFromCollections: true,
    // Eleventy maps a template that needs this collection after those that do not.
    eleventyImport: { collections: ['all'] },
    [name]: [],
    pagination: {
      data: name,
      size: 1,
      alias: 'composerPage',
      // Only numbers go into the data cascade, which Eleventy would copy for each page.
      before() {
        pages = load();
        return pages.map((_, index) => index);
      },
    },
    permalink: (data: { composerPage: number }) => `/${prefix}${pageOf(data).path}`,
  });
}
