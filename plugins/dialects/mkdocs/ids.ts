import type { Extension } from '../../convert/context.ts';
import { headingIds } from '../../convert/headings.ts';
import { slugOf } from '../../model/slug.ts';

/** A repeat of `use` is `use_1`; one of `step_1` is `step_2`. */
export function repeat(id: string, count: number): string {
  const [, stem = id, number = '0'] = /^(.*)_(\d{1,9})$/.exec(id) ?? [];
  return `${stem}_${Number(number) + count}`;
}

export const ids: Extension = (md, options) => {
  const { slugs, separator } = options.mkdocs;
  headingIds({ slug: (text) => slugOf(text, slugs, separator) || '_1', repeat })(md, options);
};
