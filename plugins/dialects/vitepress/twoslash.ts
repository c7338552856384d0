// What a `twoslash` block says to the compiler, and not to readers.
import type { Extension } from '../../convert/context.ts';
import { afterBlockRule } from '../../convert/markdown/rules.ts';

const BEFORE_CUT = /^.*\/\/ ---cut(?:-before)?--- *\n/s;
const AFTER_CUT = /\/\/ ---cut-after---.*/s;
const OPTION_OR_QUERY = /^ *\/\/ (?:@(?!ts-|filename)\w+(?::.*)?| *\^[?|^]+)\n/gm;

export const twoslash: Extension = (md) =>
  afterBlockRule(md, 'fence', ({ tokens }, first) => {
    const fence = tokens[first];
    if (fence && /\stwoslash\b/.test(fence.info))
      fence.content = fence.content.replace(BEFORE_CUT, '').replace(AFTER_CUT, '').replace(OPTION_OR_QUERY, '');
  });
