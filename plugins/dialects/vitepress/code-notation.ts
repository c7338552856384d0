// `// [!code ++]` and its kin, on the line that they mark or alone above it. `:3` marks three lines.
import { lineMarks, type MarkedLine } from '../shared/line-marks.ts';

const MARKS: Record<string, MarkedLine['mark']> = { '++': 'ins', '--': 'del', error: 'del' };
const NOTATION = / ?\[!code (\+\+|--|highlight|hl|focus|warning|error|info|word:[^\]]*)(?::(\d+))?\]/g;
const EMPTY_COMMENT = /(?:\/\/|#|--|;|%|\/\* ?\*\/|\{\/\* ?\*\/\}|<!-- ?-->)$/;

export const codeNotation = lineMarks('[!code ', (lines) => {
  let mark: MarkedLine['mark'];
  let left = 0;
  return lines.flatMap((line) => {
    let text = line;
    for (const [notation, kind = '', count = 1] of line.matchAll(NOTATION)) {
      text = text.replace(notation, '');
      if (!kind.startsWith('word')) [mark, left] = [MARKS[kind] ?? 'mark', Number(count)];
    }
    if (text === line) return { text, mark: left-- > 0 ? mark : undefined };
    text = text.trimEnd().replace(EMPTY_COMMENT, '').trimEnd();
    return text === '' ? [] : { text, mark: left-- > 0 ? mark : undefined };
  });
});
