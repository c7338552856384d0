// The classes that mdBook has for HTML, and the `admonish` fences of a preprocessor that many books use.
import type { Extension } from '../../convert/context.ts';
import { closeBlock, openCallout } from '../../convert/markdown/callout.ts';
import { afterBlockRule } from '../../convert/markdown/rules.ts';
import { markdownFence } from '../shared/markdown-fence.ts';

const CLASSES: Record<string, string> = {
  warning: 'callout callout-warning',
  hidden: 'd-none',
  left: 'float-start',
  right: 'float-end',
};
const OPENING = new RegExp(`^(\\s*<(?:div|img) class=")(${Object.keys(CLASSES).join('|')})(?=")`);

export const ownClasses: Extension = (md) =>
  afterBlockRule(md, 'html_block', ({ tokens }, first) => {
    const html = tokens[first];
    if (html) html.content = html.content.replace(OPENING, (_, start, name) => start + CLASSES[name]);
  });

export const admonish = markdownFence('admonish', (state, { info, map }, content) => {
  const open = openCallout(state, map?.[0] ?? 0, {
    name: /admonish +([a-z]+)(?![\w=])/.exec(info)?.[1] ?? 'note',
    title: /(?:title ?= ?| )"(.*?)"/.exec(info)?.[1],
    fold: /collapsible ?= ?true/.test(info) ? 'closed' : undefined,
  });
  content();
  closeBlock(state, open);
});
