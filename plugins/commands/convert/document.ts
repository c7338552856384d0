// Converts one document by itself, with no site around it.

import type { Token } from 'markdown-it';
import type { DocumentContext } from '../../compose/context.ts';
import { fillPageFact } from '../../compose/page-facts.ts';
import { type PageInput, type ParsedPage, parsePage } from '../../convert/page.ts';
import { escapeHtml } from '../../model/escape.ts';
import { whenLoaded } from '../../model/on-demand.ts';
import { fillSlots, slotMark } from '../../model/slot.ts';
import { encodePath, folderOf, fromSourceRoot, joinPath, relativePath } from '../../model/url.ts';
import type { Workspace } from '../../pipeline/workspace.ts';

export type Tools = Pick<Workspace, 'converter' | 'layouts' | 'plugins'>;

export interface Single extends Omit<ParsedPage, 'render'> {
  context: DocumentContext;
  /** The first paragraph. */
  lead: string;
}

export async function convertSingle({ converter, layouts, plugins }: Tools, input: PageInput): Promise<Single> {
  const { render, ...parsed } = await whenLoaded(() => parsePage(converter, plugins.list, input));
  const { settings, meta, file, files } = parsed.document;
  const { sections, lead, ...rendered } = render();
  const context: DocumentContext = {
    settings,
    meta,
    body: rendered,
    sections: () => sections,
    partial: (name, data) => layouts.partial(name, { strings: settings.strings, ...data }),
    phrase: () => (markdown) => converter.phrase(markdown, { file }, settings, files),
    archiveUrl: () => undefined,
  };
  return { ...parsed, context, lead };
}

/** Fills every slot but the addresses. Those that need a site come out empty. */
export const withPageFacts = ({ context }: Single, html: string): string =>
  fillSlots(html, (slot) =>
    slot.type === 'url'
      ? slotMark(slot)
      : fillSlots(fillPageFact(slot, context) ?? '', (inner) => (inner.type === 'url' ? slotMark(inner) : '')),
  );

/** An address as it was written, except that one in an included file is made to work from the document. */
export function addressFrom({ document: { file } }: Single, target: string, from: string): string {
  if (folderOf(from) === folderOf(file) || target.startsWith('#') || fromSourceRoot(target) !== undefined)
    return target;
  return relativePath(encodePath(folderOf(file)), joinPath(encodePath(folderOf(from)), target));
}

/** Fills every slot. */
export const finished = (single: Single, html: string, quote = escapeHtml): string =>
  fillSlots(withPageFacts(single, html), (slot) =>
    slot.type === 'url' ? quote(addressFrom(single, slot.target, slot.from)) : '',
  );

/** The tokens as a writer should see them: with real addresses, and without the marks that only later stages need. */
export function finishedTokens(single: Single, tokens = single.tokens): Token[] {
  for (const token of tokens) {
    token.content = finished(single, token.content);
    for (const attribute of token.attrs ?? [])
      if (typeof attribute[1] === 'string') attribute[1] = finished(single, attribute[1], (address) => address);
    token.children &&= finishedTokens(single, token.children);
  }
  return tokens.filter(({ type, content, nesting }) => type !== 'markup' || content !== '' || nesting !== 0);
}
