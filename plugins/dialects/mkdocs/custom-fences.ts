// A fence that `custom_fences` declares calls the component of that name, with its text as `content`.
import { callInfo, readArguments } from '../../convert/components/call.ts';
import { ownDefinition } from '../../convert/components/definitions.ts';
import type { Extension } from '../../convert/context.ts';
import { afterBlockRule, documentIn, placeOfLine } from '../../convert/markdown/rules.ts';

export const customFences: Extension = (md, { mkdocs }) => {
  if (mkdocs.fences.length === 0) return;
  afterBlockRule(md, 'fence', (state, first) => {
    const [fence, document] = [state.tokens[first], documentIn(state.env)];
    const [, name = '', rest = ''] = /^\{?\s*\.?([\w-]+)(.*?)\}?$/.exec(fence?.info.trim() ?? '') ?? [];
    if (fence?.type !== 'fence' || !document || !mkdocs.fences.includes(name)) return;
    if (ownDefinition(document, name)) {
      const spelling = { begin: fence.markup + name, end: fence.markup };
      const info = callInfo(document, { name, part: 'whole', ...readArguments(rest), text: fence.content, spelling });
      Object.assign(fence, { type: 'directive', info, content: '', attrs: null });
    } else
      document.problems.notice(
        placeOfLine(state, fence.map?.[0] ?? 0),
        `the custom fence "${name}" is not defined, so it is shown as code`,
        `write layouts/components/${name}.njk, which gets its text as "content"`,
      );
  });
};
