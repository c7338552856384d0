// Python-Markdown's id of a note, `fn:label`, leads to it too.

import type { Extension } from '../../convert/context.ts';
import { documentRule } from '../../convert/markdown/rules.ts';
import { markup } from '../../convert/tokens.ts';
import { escapeHtml } from '../../model/escape.ts';

export const noteIds: Extension = (md) =>
  md.core.ruler.before(
    'notes',
    'note_ids',
    documentRule(({ tokens }, { ids }) => {
      for (const [index, { type, meta }] of tokens.entries()) {
        const id = type === 'footnote_reference_open' && typeof meta?.label === 'string' && `fn:${meta.label}`;
        const words = tokens[index + 2]?.children;
        if (id && words && ids.claimIfFree(id)) words.unshift(markup(`<span id="${escapeHtml(id)}"></span>`));
      }
    }),
  );
