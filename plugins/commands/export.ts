import type { BookFormat } from '../../config/formats.ts';
import { makeBook } from '../export/index.ts';
import { siteManuscript } from '../export/site-manuscript.ts';
import { referenceOf } from '../export/title-page.ts';
import { buildOnce, type Outcome, type SessionOptions } from '../pipeline/session.ts';
import { editionIn } from '../pipeline/whole-site.ts';

export interface ExportOptions extends Pick<SessionOptions, 'dir' | 'drafts' | 'strict' | 'progress'> {
  format: BookFormat;
  /** A page or a folder. */
  only?: string;
  /** One of `languages`; the original if not given. */
  lang?: string;
}

export interface Exported extends Outcome {
  /** Absent if there was an error. */
  book?: {
    bytes: Uint8Array;
    /** How many pages of the site it holds. */
    pages: number;
    /** The real paths of the documents that it was made from. */
    sources: string[];
  };
}

/** Converts and checks the site as a build does, but makes a book of it. */
export async function exportBook({ format, only, lang, ...options }: ExportOptions): Promise<Exported> {
  let book: Exported['book'];
  const outcome = await buildOnce({ ...options, workingOnly: true }, async ({ site: whole, problems }) => {
    const analysed = editionIn(whole, lang);
    const manuscript = siteManuscript(analysed, only);
    const { project, site } = analysed.build;
    const sources = [
      ...site.sources.map((page) => page.content.facts.file),
      referenceOf(manuscript, format)?.file ?? [],
    ];
    book = {
      bytes: await makeBook(manuscript, format, problems, options.progress),
      pages: manuscript.pages.filter(({ key }) => key !== '').length,
      sources: sources.flat().map((file) => project.guard.locate(file).real),
    };
    return [];
  });
  return { ...outcome, book };
}
