// Tables that CommonMark would break: a `|` in a code span does not end a cell, and the rule `- | -` is no list item.

import type { TextRule } from '../../convert/text-rules.ts';
import { inFences } from '../shared/lines.ts';

const RULE_ROW = /^(?=.*\|)(?=.*-)[\s>|:-]+$/;
const CODE_SPAN = /(?<![`\\])(`+)(?!`).*?(?<!`)\1(?!`)/g;

export const looseTable: TextRule = {
  mark: /`[^`\n]*\||- +\|/,
  rewrite(lines) {
    const isCode = inFences(lines);
    let inTable = false;
    return lines.map((line, index) => {
      inTable = !isCode[index] && line.text.includes('|') && (inTable || RULE_ROW.test(lines[index + 1]?.text ?? ''));
      if (!inTable) return line;
      if (RULE_ROW.test(line.text)) return { ...line, text: line.text.replace(/^([\s>]*)- /, '$1-- ') };
      return { ...line, text: line.text.replace(CODE_SPAN, (span) => span.replace(/(?<!\\)\|/g, '\\|')) };
    });
  },
};
