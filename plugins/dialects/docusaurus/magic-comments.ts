// `// highlight-next-line`, and `// highlight-start` with `// highlight-end`, in the comments of any language.
import { lineMarks } from '../shared/line-marks.ts';

const MAGIC = /^\s*(?:\/\/|\{?\/\*|<!--|#|--|%|;|\(\*) ?highlight-(next-line|start|end) ?(?:\*\/\}?|-->|\*\))?\s*$/;

export const magicComments = lineMarks('highlight-', (lines) => {
  let left = 0;
  return lines.flatMap((text) => {
    const command = MAGIC.exec(text)?.[1];
    if (!command) return { text, mark: left-- > 0 ? 'mark' : undefined };
    left = command === 'start' ? lines.length : Number(command === 'next-line');
    return [];
  });
});
