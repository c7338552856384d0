// `{open}` and `{no-title}` after the title of a `:::` block.
import type { Extension } from '../../convert/context.ts';
import { afterBlockRule } from '../../convert/markdown/rules.ts';

export const containerOptions: Extension = (md) =>
  afterBlockRule(md, 'div', ({ tokens }, first) => {
    const [open, , title] = tokens.slice(first);
    const [, words = '', option] = /^(.*)\{(open|no-title)\}$/.exec(title?.content ?? '') ?? [];
    if (open?.type !== 'callout_open' || !title || !option) return;
    title.content = words.trim();
    if (open.tag !== 'details') tokens.splice(first + 1, option === 'no-title' ? 3 : 0);
    else if (option === 'open') open.attrSet('open', '');
  });
