// `::: cards` around a list, and Material's `<div class="grid cards">` and `<div class="grid" markdown>`.
import type { StateCore, Token } from 'markdown-it';
import { hasClass } from '../blocks.ts';
import type { Document, Extension } from '../context.ts';
import { documentRule } from './rules.ts';

/** The styles go by a class of ours, and so leave an author's own `grid` alone. */
const GRID = 'card-grid';

const DIV = /<div\s[^<>]*>/gi;
const CLASSES = /(?<=\sclass=["'])[^"']*/i;

function markedDiv(tag: string): string {
  const classes = CLASSES.exec(tag)?.[0].split(/\s+/) ?? [];
  const isGrid = classes.includes('grid') && (classes.includes('cards') || /\smarkdown[\s=>]/.test(tag));
  return isGrid ? tag.replace(CLASSES, `$& ${GRID}`) : tag;
}

const isList = (token?: Token): boolean => Boolean(token?.type.endsWith('_list_open'));

function markGrids({ tokens }: StateCore, { features }: Document): void {
  tokens.forEach((token, index) => {
    if (
      token.type === 'div_open' &&
      hasClass(token, 'cards') &&
      (isList(tokens[index + 1]) || hasClass(token, 'grid'))
    ) {
      token.attrJoin('class', GRID);
      features.add('cards');
    } else if (token.type === 'div_open' && hasClass(token, 'text-card')) features.add('cards');
    else if (token.type === 'html_block' && token.content.includes('grid')) {
      const marked = token.content.replace(DIV, markedDiv);
      if (marked !== token.content) features.add('cards');
      token.content = marked;
    }
  });
}

export const cards: Extension = (md) => md.core.ruler.before('filters', 'cards', documentRule(markGrids));
