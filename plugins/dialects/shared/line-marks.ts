// Comments in code that mark its lines. They are taken out, and the lines are named after the fence, as an author can.
import type { Extension } from '../../convert/context.ts';
import { afterBlockRule } from '../../convert/markdown/rules.ts';

export interface MarkedLine {
  text: string;
  mark?: 'mark' | 'ins' | 'del';
}

/** `read` gets the lines of each code block in which `sign` is found, and gives those to show. */
export const lineMarks =
  (sign: string, read: (lines: string[]) => MarkedLine[]): Extension =>
  (md) =>
    afterBlockRule(md, 'fence', ({ tokens }, first) => {
      const fence = tokens[first];
      if (!fence?.content.includes(sign)) return;
      const lines = read(fence.content.replace(/\n$/, '').split('\n'));
      fence.content = lines.map(({ text }) => `${text}\n`).join('');
      for (const kind of ['mark', 'ins', 'del']) {
        const numbers = lines.flatMap(({ mark }, index) => (mark === kind ? index + 1 : []));
        if (numbers.length > 0) fence.info += ` ${kind}={${numbers.join()}}`;
      }
    });
