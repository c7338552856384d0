// `<TabItem>`. Those that stand together are a set of tabs, whatever wraps them.
import { callInfo } from '../../../convert/components/call.ts';
import { definitionOf } from '../../../convert/components/definitions.ts';
import { type Component, callOf, NOTHING, type Use } from '../components/meaning.ts';

/** The label that `<Tabs values={[…]}>` has for a tab. */
function listedLabel({ parents }: Use, value: string): string | undefined {
  const values = parents?.at(-1)?.props.get('values');
  const entries = (values && 'code' in values && values.code.match(/\{[^{}]*\}/g)) || [];
  const field = (entry: string, key: string): string | undefined =>
    new RegExp(`${key}["']?: *(["'])(.*?)\\1`).exec(entry)?.[2];
  return field(entries.find((entry) => field(entry, 'value') === value) ?? '', 'label');
}

function isInSet({ parents = [], tag, env }: Use): boolean {
  const outer = tag.closing
    ? parents.slice(
        0,
        parents.findLastIndex(({ name }) => name === tag.name),
      )
    : parents;
  const nearest = outer
    .map(({ name }) => (name === tag.name ? { pattern: '' } : definitionOf(env.document, name)))
    .findLast(Boolean);
  return nearest !== undefined && 'pattern' in nearest && nearest.pattern === 'tabs-begin';
}

export const tabItem: Component = (use) => {
  const { tag, env, before, after } = use;
  const call = callOf(use);
  const edge = (part: 'begin' | 'end'): string => callInfo(env.document, { ...call, name: 'Tabs', part });
  if (!after) return undefined;
  // A tab ends where the next begins.
  if (tag.closing) return isInSet(use) || /^\s*<TabItem\b/.test(after()) ? NOTHING : { directives: [edge('end')] };
  const { value = '', label = listedLabel(use, value) ?? value } = call.props;
  const tab = `tab ${(label || '…').replace(/\s+/g, ' ').replace(/[\\`*_[<$]/g, '\\$&')}`;
  return { directives: isInSet(use) || before?.().trimEnd().endsWith('</TabItem>') ? [tab] : [edge('begin'), tab] };
};
