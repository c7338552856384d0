import type { Document } from '../../convert/context.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import type { PageFacts } from '../../model/record.ts';
import type { Dialect } from '../dialect.ts';
import { lenientFrontMatter } from '../shared/lenient-front-matter.ts';
import { inFences } from '../shared/lines.ts';
import { movedTo } from '../shared/moved-page.ts';
import { liquid } from './liquid.ts';

const TOC = /^ *\{: ?toc ?\} *$/;

/** kramdown puts the contents in the place of a list that has `{:toc}` under it. */
const contents: TextRule = {
  mark: /\{: ?toc/,
  rewrite(lines) {
    const isCode = inFences(lines);
    const isMark = (index: number): boolean => !isCode[index] && TOC.test(lines[index]?.text ?? '');
    return lines.flatMap((line, index) => {
      if (isMark(index)) return ['', '[TOC]', ''].map((text) => ({ ...line, text }));
      return isMark(index + 1) && /^ *(?:[-*+]|\d\.) /.test(line.text) ? [] : line;
    });
  },
};

/** A page stands at its `permalink`, and a collection such as `_guides` at `guides`. */
function placeByPermalink(facts: PageFacts, { settings }: Document): Partial<PageFacts> {
  const { permalink } = facts.meta;
  if (typeof permalink === 'string' && /^[^:]+$/.test(permalink))
    return movedTo(permalink, facts, permalink.endsWith('.html') ? 'html' : settings.urls);
  return /^_(?!posts\/|drafts\/)[^/]+\//.test(facts.output) ? movedTo(facts.output.slice(1), facts, 'html') : {};
}

export const dialect: Dialect = {
  text: [liquid, contents],
  frontMatter: lenientFrontMatter,
  place: placeByPermalink,
};
