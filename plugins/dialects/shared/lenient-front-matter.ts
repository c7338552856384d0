import { leniently } from '../../convert/leniently.ts';
import { withPlace } from '../../model/data.ts';
import type { Problems } from '../../model/diagnostic.ts';
import { DOUBTFUL_DRAFT } from '../../source/facts.ts';
import { type Split, splitFrontMatter } from '../../source/front-matter.ts';

const MAY_HIDE =
  /^\s*["']?(?:draft["']?\s*[:=](?!\s*\W?(?:false|no)\b)|published["']?\s*[:=](?!\s*\W?(?:true|yes)\b))/im;

/** For tools that build a page whose front matter is faulty. If that may have been meant to hide it, it is a draft. */
export function lenientFrontMatter(text: string, file: string, problems: Problems): Split {
  const split = leniently(problems, { file }, (met) => splitFrontMatter(text, file, met));
  if (split) return split;
  const fields: Split['fields'] = new Map();
  if (MAY_HIDE.test(text.slice(3).split(/^(?:---|\+\+\+)\s*$/m)[0] ?? ''))
    fields.set('draft', withPlace(DOUBTFUL_DRAFT, { file, line: 1 }));
  return { fields, body: text, line: 1 };
}
