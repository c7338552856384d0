// Lines that make an example compile and that readers need not see: `# ` in Rust, or what `hidelines=` names.
import type { Extension } from '../../convert/context.ts';
import { afterBlockRule } from '../../convert/markdown/rules.ts';

function shownLines(lines: string[], info: string): string[] {
  const prefix = /\bhidelines=([^\s,]+)/.exec(info)?.[1];
  if (prefix) return lines.filter((line) => !line.trimStart().startsWith(prefix));
  if (!/^\s*rust(?![^\s,])/.test(info)) return lines;
  // `##` is how a line that does start with `#` is written.
  return lines.filter((line) => !/^\s*#(?:\s|$)/.test(line)).map((line) => line.replace(/^(\s*)##/, '$1#'));
}

export const hiddenLines: Extension = (md) =>
  afterBlockRule(md, 'fence', ({ tokens }, first) => {
    const fence = tokens[first];
    if (fence) fence.content = shownLines(fence.content.split(/(?<=\n)/), fence.info).join('');
  });
