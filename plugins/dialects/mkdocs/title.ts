// Material adds no title to a page that has a level-1 heading, even if a quote or a callout stands before it.
// Any other page is headed by its label in `nav`.
import type { Extension } from '../../convert/context.ts';
import { ownTextStart, titleAt } from '../../convert/headings.ts';
import { documentRule } from '../../convert/markdown/rules.ts';
import { optionsOf } from './options.ts';

export const title: Extension = (md) =>
  md.core.ruler.after(
    'heading_ids',
    'mkdocs_title',
    documentRule(({ tokens }, document) => {
      const { meta, file } = document;
      const start = ownTextStart(tokens);
      const index = tokens.findIndex(({ type }, at) => at >= start && type === 'heading_open');
      const first = tokens[index];
      const isTitle = first?.tag === 'h1';
      if (isTitle) first.meta = { ...first.meta, isTitle };
      meta.title ||= (isTitle ? titleAt(tokens, index) : optionsOf(document).titles[file]) ?? null;
    }),
  );
