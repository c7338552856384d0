import type { Problems } from '../model/diagnostic.ts';
import type { PageFile } from '../model/record.ts';
import { folderOf, nameOf } from '../model/url.ts';

/** Tells of each index.html that takes the place of the README beside it. */
export function noteHiddenReadmes(pages: PageFile[], copies: { file: string }[], problems: Problems): void {
  const readmes = new Set(
    pages.filter(({ path }) => /^readme\./i.test(nameOf(path))).map(({ file }) => folderOf(file)),
  );
  for (const { file } of copies) {
    if (nameOf(file) === 'index.html' && readmes.has(folderOf(file)))
      problems.notice(
        { file },
        'index.html opens its folder, and not the README beside it',
        'if the README should, name index.html in "exclude"',
      );
  }
}
