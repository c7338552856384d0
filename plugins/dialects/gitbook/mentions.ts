// GitBook saves a link that shows a page's title with the name of the page's file as its text.

import type { TextRule } from '../../convert/text-rules.ts';
import { Problems } from '../../model/diagnostic.ts';
import { decodeUrl, isExternal, joinPath, nameOf } from '../../model/url.ts';
import { inFences } from '../shared/lines.ts';

const LINK = /`[^`]*`|\[([^[\]]+)\]\(([^\s()]+)( "mention")?\)/g;

export const mentions: TextRule = {
  mark: /"mention"|\{% content-ref/,
  rewrite(lines, { document: { files } }) {
    function titleOf(address: string, from: string): string | undefined {
      const file = files.resolve(decodeUrl(address).replace(/\/$/, '/README.md'), from);
      if (isExternal(address) || !file.endsWith('.md') || !files.exists(file)) return undefined;
      return /^# +([^[\]\n]+)$/m.exec(files.text(file, new Problems()))?.[1];
    }
    const isCode = inFences(lines);
    return lines.map((line, index) => {
      if (isCode[index]) return line;
      const isReference = lines[index - 1]?.text.includes('{% content-ref');
      const text = line.text.replace(LINK, (typed, words?: string, address = '', mention?: string) => {
        if (!words || !(mention || isReference)) return typed;
        const isName = words.replaceAll('\\', '') === nameOf(joinPath(address)) || words === address;
        return `[${(isName && titleOf(address, line.file)) || words}](${address})`;
      });
      return { ...line, text };
    });
  },
};
