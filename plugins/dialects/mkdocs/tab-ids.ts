// The ids that PyMdown gives to tabs, so that links to them still open them.
import type { Token } from 'markdown-it';
import type { Document, Extension } from '../../convert/context.ts';
import { documentRule } from '../../convert/markdown/rules.ts';
import { markup, textOf } from '../../convert/tokens.ts';
import { escapeHtml } from '../../model/escape.ts';
import { slugOf } from '../../model/slug.ts';
import { repeat } from './ids.ts';
import { optionsOf } from './options.ts';

const holds = (token: Token | undefined, name: string): boolean =>
  token?.type === 'markup' && token.content.includes(`class="${name}"`);

function addIds(tokens: Token[], document: Document): void {
  const style = optionsOf(document).tab_ids;
  /** The sets around the token at hand, outermost first. */
  const sets: { number: number; tabs: number; depth: number }[] = [];
  let [count, depth, heading] = [0, 0, ''];
  for (const [index, token] of tokens.entries()) {
    depth += token.nesting;
    while ((sets.at(-1)?.depth ?? 0) > depth) sets.pop();
    if (token.type === 'heading_open') heading = `${token.attrGet('id')}-`;
    if (holds(token, 'tabs')) sets.push({ number: ++count, tabs: 0, depth });
    const set = sets.at(-1);
    if (!set || token.type !== 'inline' || !holds(tokens[index - 1], 'tab-title')) continue;
    const named = (style === 'heading' ? heading : '') + slugOf(textOf(token), 'lower');
    const id = document.ids.claim(style === 'number' ? `__tabbed_${set.number}_${++set.tabs}` : named || '_1', repeat);
    token.children?.unshift(markup(`<span id="${escapeHtml(id)}"></span>`));
  }
}

export const tabIds: Extension = (md) =>
  md.core.ruler.after(
    'heading_ids',
    'tab_ids',
    documentRule(({ tokens }, document) => addIds(tokens, document)),
  );
