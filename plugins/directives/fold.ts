import { perDocument } from '../convert/context.ts';
import type { BuiltIn, Call } from '../convert/directive-call.ts';
import { checkLast } from '../convert/markdown/last-checks.ts';
import { isNone, levelArgument } from './arguments.ts';

/** The groups in which a fold already starts open. */
const openGroups = perDocument(() => new Set<string>());

const USAGE = 'fold-begin LEVEL STATE GROUP TITLE';

/** How many folds each group has. */
const groupSizes = perDocument(() => new Map<string, number>());

/** An author who leaves out an argument loses the first word of the title to it. */
function checkArguments({ document, place, args: [, state, group], parents }: Call): void {
  const hint = `if it is part of the title, put a 0 before it: ${USAGE}`;
  if (state !== undefined && !/^[\d.]$/.test(state))
    document.problems.notice(place, "a word was taken for a fold's state", hint, state);
  if (group === undefined || isNone(group)) return;
  const sizes = groupSizes(document);
  sizes.set(group, (sizes.get(group) ?? 0) + 1);
  if (parents.some(({ name, args }) => name === 'fold-begin group' && args[0] === group)) return;
  checkLast(document, () => {
    if (sizes.get(group) === 1)
      document.problems.notice(place, 'a word was taken for a group of one fold', hint, group);
  });
}

export const fold: BuiltIn = {
  end: 'fold-end',
  run(call) {
    const level = levelArgument(call, USAGE);
    if (level === undefined) return call.partial('fold', { title: call.title(0), open: true, content: call.content });

    checkArguments(call);
    const [, state, named] = call.args;
    // A fold must not close the one that it stands in.
    const depth = call.parents.filter(({ name, args }) => name === 'fold-begin' && args[2] === named).length;
    const group = isNone(named) ? undefined : named + ':'.repeat(depth);
    const taken = openGroups(call.document);
    const open = state !== '0' && !(group && taken.has(group));
    if (open && group) taken.add(group);
    return call.partial('fold', { title: call.title(3, level), open, group, content: call.content });
  },
};

export const foldGroup: BuiltIn = {
  end: 'fold-end group',
  run: (call) => call.partial('fold-group', { content: call.content }),
};
