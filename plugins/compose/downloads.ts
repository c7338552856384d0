import { downloadOutput } from '../../config/formats.ts';
import { titleText } from '../model/title.ts';
import type { PageContext } from './context.ts';

/** What tells the book of an old version or a translation from the others: ` (2.0, de)`. */
export const editionSuffix = (prefix: string | undefined): string =>
  prefix ? ` (${prefix.replaceAll('/', ', ')})` : '';

/** The links in the bottom bar to the books that the site offers. A browser saves each under the book's title. */
export function downloadLinks({ build, settings, href }: PageContext, siteName: string | undefined): object[] {
  const { downloads, book } = build.project.top.values;
  const title = titleText(book.title ?? siteName ?? 'book') + editionSuffix(build.edition?.prefix);
  return (build.site.sources.length > 0 ? downloads : []).map((format) => ({
    url: href(downloadOutput(format)),
    name: `${title}.${format}`,
    format: format.toUpperCase(),
    label: settings.strings.download.replace('<format>', format.toUpperCase()),
  }));
}
