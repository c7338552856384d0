// The shortcodes that stand for a piece of text: an address, or a parameter.
import type { ComponentCall } from '../../convert/components/call.ts';
import type { Document, Line } from '../../convert/context.ts';
import { asText } from '../../convert/templates/stand-ins.ts';
import { placeOfText } from '../../convert/text-rules.ts';
import { textsOf } from '../../model/data.ts';
import type { FileReader } from '../../model/files.ts';
import { encodePath, folderOf, joinPath, relativePath, splitUrl, within } from '../../model/url.ts';
import { param } from './params.ts';

type Words = (call: ComponentCall, document: Document, at: Line) => string | undefined;

function pageAt(folder: string, path: string, files: FileReader): string | undefined {
  const stem = joinPath(folder, path.replace(/\.md$/, ''));
  return [`${stem}.md`, `${stem}/_index.md`, `${stem}/index.md`].find(files.exists);
}

function pageBelow(folder: string, path: string, files: FileReader): string | undefined {
  let found = pageAt(folder, path, files);
  for (const name of files.list(folder))
    if (name.endsWith('/')) found ??= pageBelow(joinPath(folder, name), path, files);
  return found;
}

/** Hugo looks beside the page, then from the top, and then for a page of that name anywhere. */
const reference: Words = ({ props, args }, { files, settings }, { file }) => {
  const { path, fragment } = splitUrl(props.path ?? args[0] ?? '');
  if (path === '') return fragment;
  const source = files.resolve('/', '');
  const language = joinPath(source, settings.lang);
  const top = within(language, file) === undefined ? source : language;
  const near = path.startsWith('/') ? undefined : pageAt(folderOf(file), path, files);
  const found = near ?? pageAt(top, path, files) ?? (path.includes('/') ? undefined : pageBelow(top, path, files));
  return (found ? encodePath(relativePath(folderOf(file), found)) : encodePath(path)) + fragment;
};

const parameter: Words = ({ args: [name = ''] }, document, at) => {
  const [value] = textsOf(param(document, name));
  if (value === undefined)
    document.problems.warn(
      placeOfText(at),
      `there is no parameter "${name}"`,
      'set it in the front matter, or under "params"',
    );
  return value === undefined ? undefined : asText(document, value);
};

export const WORDS: Record<string, Words> = { ref: reference, relref: reference, param: parameter };
