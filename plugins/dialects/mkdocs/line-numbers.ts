// `linenums: true` numbers the lines of every code block.
import type { Extension } from '../../convert/context.ts';
import { afterBlockRule } from '../../convert/markdown/rules.ts';

export const lineNumbers: Extension = (md) =>
  afterBlockRule(md, 'fence', ({ tokens }, first) => {
    const fence = tokens[first];
    if (fence?.type === 'fence' && !fence.info.includes('linenums'))
      fence.info = `${fence.info.trim() || 'text'} linenums`;
  });
