// What can be had of the macros plugin without evaluating anything: `{{ name }}`, `{# comments #}` and `{% raw %}`.

import type { Document, Line } from '../../convert/context.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import { childOf, textsOf } from '../../model/data.ts';
import { optionsOf } from './options.ts';

const TAG = /\{%-?\s*(raw|endraw)\s*-?%\}|\{\{-?\s*(?:([\w.-]+)|"([^"]*)"|'([^']*)')\s*-?\}\}|\{#\s.*?\s#\}/g;

/** A page's front matter outranks the site's values. */
function lookUp(name: string, document: Document): string | undefined {
  const { values } = optionsOf(document);
  const keys = name.replace(/^page\.(?:meta\.)?/, '').split('.');
  const own = keys.reduce(childOf, document.meta);
  const key = name.replace(/^(?:config\.)?extra\./, '');
  return textsOf(typeof own === 'string' ? own : childOf(values, key))[0];
}

export const macros: TextRule = {
  mark: /\{[{%#]/,
  rewrite(lines, { document }) {
    if (document.meta.render_macros === 'false' || document.meta.ignore_macros === 'true') return lines;
    let isRaw = false;
    const fill = (typed: string, edge?: string, name?: string, double?: string, single?: string): string => {
      if (edge) isRaw = edge === 'raw';
      if (edge || isRaw) return edge ? '' : typed;
      return name ? (lookUp(name, document) ?? typed) : (double ?? single ?? '');
    };
    return lines.flatMap((line): Line[] => {
      const text = line.text.replace(TAG, fill);
      if (text === line.text) return [line];
      return text.trim() === '' ? [] : text.split('\n').map((one) => ({ ...line, text: one }));
    });
  },
};
