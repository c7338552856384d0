// What a book.toml asks for that Composer does not do.
import { childAt, type PlacedData } from '../../../model/data.ts';
import type { Problems } from '../../../model/diagnostic.ts';
import { entriesOf } from '../../shared/values.ts';

/** The preprocessors and outputs that are mdBook's own, or whose work Composer does. */
const DONE =
  /^(?:preprocessor\.(?:links|index|admonish|alerts|katex|mermaid|trpl-listing)|output\.(?:html|linkcheck2?))$/;

/** Keys under `output.html`, and kinds of output, each with the nearest thing that Composer has. */
const NEAREST: Record<string, string> = {
  'output.html.additional-js': 'name scripts that need no mdBook in "js"',
  'output.html.theme': 'see "theme" and "accent"',
  'output.html.default-theme': 'see "color_mode"',
  'output.html.playground': 'code is not run',
  'output.html.code': 'put hidelines= after each fence',
  'output.html.google-analytics': 'name a script in "js"',
  'output.html.cname': 'put a CNAME file in the source',
  'output.html.input-404': 'name it 404.md',
  'output.epub': 'see "composer export"',
  'output.pdf': 'see "composer export"',
};

/** `redirects` are those that could be taken over. */
export function noteLeftOut(book: PlacedData, redirects: PlacedData | undefined, problems: Problems): void {
  const note = ({ place }: PlacedData, subject: string): void =>
    problems.notice(place, 'these are not carried over', 'the nearest that Composer has is in brackets', subject);
  for (const table of ['preprocessor', 'output', 'output.html']) {
    for (const [name, placed] of entriesOf(childAt(book, ...table.split('.')))) {
      const key = `${table}.${name}`;
      if (NEAREST[key] && placed.value !== 'false') note(placed, `${key} (${NEAREST[key]})`);
      else if (table !== 'output.html' && !DONE.test(key)) note(placed, key);
    }
  }
  const kept = new Set(entriesOf(redirects).map(([, { place }]) => place));
  for (const [old, placed] of entriesOf(childAt(book, 'output', 'html', 'redirect')))
    if (!kept.has(placed.place)) note(placed, `the redirect from ${old}`);
}
