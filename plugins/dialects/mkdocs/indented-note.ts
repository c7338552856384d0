// In Python-Markdown the text of a note is indented by four from the margin, even if its label is indented too.

import type { TextRule } from '../../convert/text-rules.ts';
import { inFences } from '../shared/lines.ts';

const LABEL = /^ {1,3}(?=\[\^[^\]\s]+\]:)/m;

export const indentedNote: TextRule = {
  mark: LABEL,
  rewrite(lines) {
    const isCode = inFences(lines);
    return lines.map((line, index) => {
      const goesOn = lines.slice(index + 1, index + 3).some(({ text }) => /^ {4}\S/.test(text));
      return goesOn && !isCode[index] ? { ...line, text: line.text.replace(LABEL, '') } : line;
    });
  },
};
