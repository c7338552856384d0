// `{{< name >}}` and `{{% name %}}`. Most are calls of components; a few give text, or make code of what they hold.
import { asDirective, type ComponentCall, callInfo, readArguments } from '../../convert/components/call.ts';
import { ownDefinition } from '../../convert/components/definitions.ts';
import { needsOwnLines, opensBlock } from '../../convert/components/expansion.ts';
import { takesOnlyText, wordsOfCall } from '../../convert/components/in-text.ts';
import type { Document, Line } from '../../convert/context.ts';
import { asText } from '../../convert/templates/stand-ins.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import { inFences } from '../shared/lines.ts';
import { WORDS } from './words.ts';

const SHORTCODE =
  /\{\{[<%](?:\/\*(?<quoted>.{0,2000}?)\*\/|\s*(?<end>\/?)\s*(?<name>[\w./-]*\w)(?<rest>(?:"(?:\\.|[^"\\])*"|`[^`]*`|[^"`]){0,2000}?)(?<alone>\/?)\s*)[>%]\}\}/gs;
const ITEM_START = /^[ \t>]*(?:(?:[-+*]|\d+[.)]) +)?/;
const FENCE = '~~~~~~~~';

/** Pairs each end with the last beginning of its name. One that is never ended has no children. */
function callsIn(
  matches: RegExpExecArray[],
): { call: ComponentCall; opening: ComponentCall; parent?: ComponentCall }[] {
  const open: ComponentCall[] = [];
  return matches.map(({ 0: typed, groups: { end, name = '', rest = '', alone } = {} }) => {
    const [left, right] = [typed.slice(0, 3), typed.slice(-3)];
    const spelling = { begin: `${left} ${name} ${right}`, end: `${left} /${name} ${right}` };
    const call: ComponentCall = { name, part: end ? 'end' : 'whole', ...readArguments(rest), spelling };
    const index = end ? open.findLastIndex((one) => one.name === name) : -1;
    const [opening = call] = index < 0 ? [] : open.splice(index);
    if (opening !== call) opening.part = 'begin';
    const parent = open.findLast((one) => one.name === 'tabpane');
    if (!end && !alone) open.push(call);
    return { call, opening, parent };
  });
}

/** What follows the opening fence, if a shortcode's children are code. */
function codeInfo({ name, props, args }: ComponentCall, parent: ComponentCall | undefined): string | undefined {
  if (name === 'highlight')
    return args
      .join(' ')
      .replace(/hl_lines=([\d -]+)/, 'hl_lines="$1"')
      .replaceAll(',', ' ');
  const options = { ...parent?.props, ...props };
  if (name !== 'tab' || !parent || options.text === 'true' || options.code === 'false') return undefined;
  return (
    options.lang ?? (options.langEqualsHeader === 'true' ? (props.header ?? args[0])?.toLowerCase() : undefined) ?? ''
  );
}

/** The lines that a call takes for itself, or else the text that stands for it in its line. */
function standIn(
  found: ReturnType<typeof callsIn>[number],
  isText: boolean,
  at: Line,
  document: Document,
): string[] | string | undefined {
  const { call, opening, parent } = found;
  const isOwn = ownDefinition(document, call.name);
  if (!isOwn && Object.hasOwn(WORDS, call.name)) return WORDS[call.name]?.(call, document, at);
  if (isText) return call.part === 'whole' ? wordsOfCall(call, document, at) : '';
  const directive = asDirective(callInfo(document, call));
  const info = isOwn || call.part === 'whole' ? undefined : codeInfo(opening, parent);
  if (info !== undefined) return call.part === 'end' ? [FENCE, directive] : [directive, FENCE + info];
  return needsOwnLines(opening, document) || opensBlock(at.text) ? [directive] : directive;
}

export const shortcodes: TextRule = {
  mark: /\{\{[<%]/,
  rewrite(lines, { document }) {
    const text = lines.map((line) => line.text).join('\n');
    const isCode = inFences(lines);
    const matches = [...text.matchAll(SHORTCODE)];
    const calls = callsIn(matches);
    const done: Line[] = lines.slice(0, 1).map((line) => ({ ...line, text: '' }));
    let [row, position] = [0, 0];
    const current = (): Line => done.at(-1) as Line;
    const copy = (end: number): void => {
      const [first, ...others] = text.slice(position, end).split('\n');
      current().text += first;
      for (const other of others) done.push({ ...(lines[++row] as Line), text: other });
    };
    for (const [index, { 0: typed, index: start, groups }] of matches.entries()) {
      copy(start);
      const before = current().text;
      const isText = isCode[row] || takesOnlyText(before);
      const shown =
        groups?.quoted === undefined
          ? standIn(calls[index] as (typeof calls)[number], isText, current(), document)
          : undefined;
      row += typed.split('\n').length - 1;
      position = start + typed.length;
      if (!Array.isArray(shown)) {
        current().text += shown ?? asText(document, typed.replace(/^(...)\/\*(.*)\*\/(...)$/s, '$1$2$3'));
        continue;
      }
      const prefix = ITEM_START.exec(before)?.[0] ?? '';
      const margin = prefix.replace(/[^>\t]/g, ' ');
      const isFirst = before === prefix;
      const goesOn = /^[ \t]*\S/.test(text.slice(position, position + 200));
      if (isFirst) current().text += shown.shift();
      for (const line of [...shown, ...(goesOn ? [''] : [])]) done.push({ ...current(), text: margin + line });
    }
    copy(text.length);
    return done;
  },
};
