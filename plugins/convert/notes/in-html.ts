// References in a block of raw HTML, such as a table. They are the block's children, and are printed in place of their labels.
import type { Token } from 'markdown-it';
import type { Extension } from '../context.ts';
import { scan } from '../markdown/html/scan.ts';
import { copyOrigin, envOf } from '../origin.ts';
import { QuickToken } from '../quick-tokens.ts';
import { markup } from '../tokens.ts';
import { definitionOf } from './syntax.ts';

const RUN = /(?:\[\^[^\s\]]{1,200}\])+/g;
/** Code shows what was typed, and a link or button cannot hold another. */
const NO_NOTES = /^(?:a|button|code|kbd|pre|samp|tt|svg|select)$/i;

/** Replaces each run of references in the text of some HTML by what `replace` gives for their labels. */
function replaceReferences(html: string, replace: (labels: string[]) => string): string {
  let depth = 0;
  const pieces = scan(html).map(({ type, source, tag }) => {
    if (tag && NO_NOTES.test(tag.name) && !tag.selfClosing) depth = Math.max(0, depth + (tag.closing ? -1 : 1));
    if (type !== 'text' || depth > 0) return source + (tag?.rest ?? '');
    return source.replace(RUN, (run) => replace(run.slice(2, -1).split('][^')));
  });
  return pieces.join('');
}

function referencesOf(block: Token): Token[] {
  const references: Token[] = [];
  replaceReferences(block.content, (labels) => {
    for (const label of labels) {
      const definition = definitionOf(envOf(block) ?? {}, label);
      if (!definition) continue;
      const reference = Object.assign(new QuickToken('footnote_ref', '', 0), {
        info: label,
        meta: { definition },
      });
      references.push(copyOrigin(reference, block));
    }
    return '';
  });
  return references;
}

export const notesInHtml: Extension = (md) => {
  md.core.ruler.after('inline', 'notes_in_html', ({ tokens }) => {
    for (const token of tokens)
      if (token.type === 'html_block' && token.content.includes('[^')) token.children = referencesOf(token);
  });
  const { html_block: plain } = md.renderer.rules;
  md.renderer.rules.html_block = (tokens, index, options, env, renderer) => {
    const html = plain?.(tokens, index, options, env, renderer) ?? '';
    const references = tokens[index]?.children;
    if (!references?.length) return html;
    let next = 0;
    return replaceReferences(html, (labels) => {
      const run = labels.map((label) =>
        references[next]?.info === label ? (references[next++] as Token) : markup(`[^${label}]`),
      );
      return renderer.renderInline(run, options, env);
    });
  };
};
