import { leniently } from '../../convert/leniently.ts';
import type { Problems } from '../../model/diagnostic.ts';
import { type Split, splitFrontMatter } from '../../source/front-matter.ts';

/** For tools that build a page whose front matter is faulty. It stays an error if that may hide the page. */
export function lenientFrontMatter(text: string, file: string, problems: Problems): Split {
  if (/^(?:draft|published) *:/im.test(text)) return splitFrontMatter(text, file, problems);
  const split = leniently(problems, { file }, (met) => splitFrontMatter(text, file, met));
  return split ?? { fields: new Map(), body: text, line: 1 };
}
