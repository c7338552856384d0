// One use of a component, in whichever spelling. A dialect's rule notes it here, and leaves a directive with its number.
import { type Document, perDocument } from '../context.ts';

export interface ComponentCall {
  name: string;
  /** `whole` has no children. */
  part: 'whole' | 'begin' | 'end';
  props: Record<string, string>;
  args: string[];
  /** Children that are text and not Markdown, such as the code of a fence. */
  text?: string;
  /** How its author writes the beginning and the end, for messages. */
  spelling: { begin: string; end: string };
}

const callsOf = perDocument((): ComponentCall[] => []);

/** What follows `composer >>` in a directive that stands for the call. */
export const callInfo = (document: Document, call: ComponentCall): string => `@${callsOf(document).push(call) - 1}`;

export const asDirective = (info: string): string => `<!-- composer >> ${info} -->`;

export const hasCalls = (document: Document): boolean => callsOf(document).length > 0;

export const notedCall = (document: Document, info: string): ComponentCall | undefined =>
  /^@\d+$/.test(info) ? callsOf(document)[Number(info.slice(1))] : undefined;

/** The `info` of the directive that marks where a component's children go. */
export const CHILDREN = '@children';

const ARGUMENT =
  /(?:([\p{L}_][\p{L}\p{N}_.-]*)\s*=\s*)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|`([^`]*)`|[“„«]([^“”„«»]*)[“”»]|(\S+))/gsu;

/** `name="value"` and bare values, with or without quotes. */
export function readArguments(text: string): Pick<ComponentCall, 'props' | 'args'> {
  const props: [string, string][] = [];
  const args: string[] = [];
  for (const [, name, quoted, ...others] of text.matchAll(ARGUMENT)) {
    const value = quoted?.replace(/\\(["\\])/g, '$1') ?? others.find((one) => one !== undefined) ?? '';
    if (name) props.push([name, value]);
    else args.push(value);
  }
  return { props: Object.fromEntries(props), args };
}

/** The call that a directive of ours is, if its name is that of a component. */
export function directiveCall(info: string): ComponentCall {
  const [, name = '', part = 'whole', rest = ''] = /^(\S*?)(?:-(begin|end))?(?:\s+(.*))?$/s.exec(info) ?? [];
  return {
    name,
    part: part as ComponentCall['part'],
    ...readArguments(rest),
    spelling: { begin: `${name}-begin`, end: asDirective(`${name}-end`) },
  };
}
