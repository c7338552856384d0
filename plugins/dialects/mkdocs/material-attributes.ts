// The classes and attributes to which Material gives a meaning.
import type { Token } from 'markdown-it';
import { hasClass } from '../../convert/blocks.ts';
import type { Extension } from '../../convert/context.ts';

function styleButton(link: Token): void {
  link.attrJoin('class', hasClass(link, 'md-button--primary') ? 'btn btn-primary' : 'btn btn-outline-primary');
}

export const materialAttributes: Extension = (md) =>
  md.core.ruler.push('material_attributes', ({ tokens }) => {
    for (const token of tokens) {
      // This comes after the ids are made, which would otherwise be made of the label.
      const label = token.type === 'heading_open' && token.attrGet('data-toc-label');
      if (label) token.meta = { ...token.meta, label: () => String(label) };
      for (const child of token.children ?? []) if (hasClass(child, 'md-button')) styleButton(child);
    }
  });
