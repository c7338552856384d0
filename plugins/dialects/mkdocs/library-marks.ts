import type { TextRule } from '../../convert/text-rules.ts';
import { inFences } from '../shared/lines.ts';

/** The marks of Material's plugins, and the directives that do the same. */
const MARKS: [mark: RegExp, directive: string][] = [
  [/^<!-- ?more ?-->\s*$/, 'break'],
  [/^(?:\[TAGS\]|<!-- ?material\/tags\b.*-->)\s*$/, 'library tags'],
];

export const libraryMarks: TextRule = {
  mark: /<!-- ?m|\[TAGS\]/,
  rewrite(lines) {
    const isCode = inFences(lines);
    return lines.map((line, index) => {
      const directive = !isCode[index] && MARKS.find(([mark]) => mark.test(line.text))?.[1];
      return directive ? { ...line, text: `<!-- composer >> ${directive} -->` } : line;
    });
  },
};
