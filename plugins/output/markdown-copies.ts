// Each page as plain Markdown beside its HTML, for programs that read documentation.
import type { Build } from '../compose/context.ts';
import { contextOf, hrefFrom } from '../compose/slots.ts';
import type { Page, SourcePage } from '../graph/types.ts';
import { fillSlots } from '../model/slot.ts';

/** The output of a page's copy, if it has one. A file of the user's keeps its place. */
export function copyOutput({ site }: Build, page: Page | undefined): string | undefined {
  if (page?.content.type !== 'source' || !page.settings.values.markdown_copies) return undefined;
  const output = page.output.replace(/\.html$/, '.md');
  return site.outputs.ownerOf(output) ? undefined : output;
}

/** The plain text of a page that was not written in Markdown, such as a man page. */
const plainText = (build: Build, page: SourcePage): string =>
  build
    .sections(page)
    .map(({ heading, text }) => `${heading && heading !== page.title ? `## ${heading}\n\n` : ''}${text.trim()}\n`)
    .join('\n');

export function copyText(build: Build, page: SourcePage): string {
  const body = build.body(page);
  const href = hrefFrom(build, page.output);
  // Links between pages point at the Markdown copies.
  const toCopy = (output: string): string => href(copyOutput(build, build.site.pages.get(output)) ?? output);
  const { addressOf } = contextOf(build, page, body, toCopy);
  const text = fillSlots(body.markdown ?? plainText(build, page), (slot) =>
    slot.type === 'url' ? asDestination(addressOf({ target: slot.target, place: { file: slot.from } })) : '',
  );
  return body.markdown && body.opensWithTitle ? text : `# ${page.title}\n\n${text}`;
}

/** A parenthesis would end a Markdown link. */
export const asDestination = (address: string): string => address.replaceAll('(', '%28').replaceAll(')', '%29');
