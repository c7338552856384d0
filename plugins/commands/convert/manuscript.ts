// One converted document, as what a book is made from.
import type { Resolved } from '../../../config/cascade.ts';
import { findLine, type Manuscript, type ManuscriptPage } from '../../export/manuscript.ts';
import { creditsOf } from '../../export/title-page.ts';
import { escapeHtml } from '../../model/escape.ts';
import { titleText } from '../../model/title.ts';
import { decodeUrl } from '../../model/url.ts';
import type { ProjectFiles } from '../../source/files.ts';
import { addressFrom, finished, type Single } from './document.ts';

export function singleManuscript(single: Single, settings: Resolved, project: ProjectFiles): Manuscript {
  const { file, fileTitle, files, links, terms, formulas } = single.document;
  const { body } = single.context;
  const { title, meta } = single.facts;
  const credits = creditsOf(meta);
  const opensWithTitle = body.opensWithTitle && body.headings[0]?.text === titleText(title);
  const isUntitled = title === fileTitle && !opensWithTitle;
  // With no title page, what the front matter says stands below the title.
  const byline = opensWithTitle || isUntitled ? [] : [credits.subtitle ?? '', credits.authors.join(', ')];

  const page: ManuscriptPage = {
    key: file,
    title: isUntitled ? '' : title,
    level: 1,
    html: () => byline.map((line) => `<p><em>${escapeHtml(line)}</em></p>`).join('') + finished(single, body.html),
    opensWithTitle,
    terms,
    formulas,
    settings: settings.values,
    place: { file },
    locate(address) {
      const named = files.resolve(decodeUrl(address), file);
      return { page: named, file: named };
    },
    placeOf: (text) =>
      links.find(({ target, place }) => addressFrom(single, target, place.file) === text)?.place ??
      findLine(text, [file], files) ?? { file },
  };
  const namesIn = (folder: string): string[] => project.namesIn(folder);
  return { form: 'document', title, ...credits, settings, pages: [page], files, namesIn };
}
