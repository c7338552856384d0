import type { BuiltIn } from '../convert/directive-call.ts';
import { inRanges, noSuchLines, rangesIn } from '../convert/line-ranges.ts';
import { blockToken } from '../convert/tokens.ts';
import { nameOf } from '../model/url.ts';
import { hasArguments } from './arguments.ts';

export const code: BuiltIn = {
  run(call) {
    if (!hasArguments(call, 1, 'code PATH [FROM-TO]')) return undefined;
    const last = call.args.slice(1).at(-1) ?? '';
    const isRange = /^(?=.*\d)\d*[-–—]?\d*$/.test(last);
    const path = (isRange ? call.args.slice(0, -1) : call.args).join(' ');
    const lines = call.read(path).replace(/\n$/, '').split('\n');
    const ranges = rangesIn(isRange ? last : '1-');
    const [from, to = 0] = ranges[0] ?? [];
    if (from === 0) throw noSuchLines(path, lines.length, ranges);
    const shown = inRanges(lines, ranges, path);
    if (to > lines.length) call.warn(`"${path}" has only ${lines.length} lines`);

    const fence = blockToken('fence', 'code', 0);
    fence.info = nameOf(path).split('.').at(-1)?.toLowerCase().replace(/\W/g, '') ?? '';
    fence.content = `${shown.join('\n')}\n`;
    return call.tokens([fence]);
  },
};
