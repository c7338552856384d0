// A documentation comment as sections.
import type { Place } from '../../model/diagnostic.ts';
import { readableName } from '../../model/title.ts';
import type { Code, Label, Section } from '../model.ts';
import type { Comment, CommentPart } from './schema.ts';
import type { TargetOf } from './types.ts';

export interface CommentScope {
  place: Place;
  targetOf: TargetOf;
}

const TITLES: Record<string, Label> = {
  '@example': { string: 'examples' },
  '@see': { string: 'see_also' },
  '@throws': { string: 'raises' },
  '@default': { string: 'default' },
  '@defaultValue': { string: 'default' },
};
/** `@returns` is shown with its type, and the others are for TypeDoc's own layout. */
const NOT_SHOWN = /^@(?:returns?|category\w*|group\w*|privateRemarks|module|packageDocumentation|inheritDoc|document)$/;

function markdownOf(parts: CommentPart[], { targetOf }: CommentScope): string {
  const pieces = parts.map(({ kind, text, tag, target }) => {
    if (kind !== 'inline-tag') return text;
    const isCode = tag === '@linkcode' || (tag === '@link' && !/\s/.test(text) && typeof target !== 'string');
    const words = isCode ? `\`${text.replaceAll('`', '')}\`` : text;
    const name = typeof target === 'number' ? targetOf(target) : undefined;
    if (typeof target === 'string') return `[${words}](<${target.replace(/[<>]/g, encodeURIComponent)}>)`;
    return name && !/\s/.test(name) ? `[${words}][${name}]` : words;
  });
  return pieces.join('');
}

export function proseOf(parts: CommentPart[] | undefined, scope: CommentScope): Section[] {
  const text = markdownOf(parts ?? [], scope).trim();
  return text === '' ? [] : [{ type: 'text', prose: { text, place: scope.place } }];
}

export const tagIn = (comment: Comment | undefined, name: RegExp): CommentPart[] | undefined =>
  comment?.blockTags?.find(({ tag }) => name.test(tag))?.content;

/** A default that is one line of code. */
export function defaultIn(comment: Comment | undefined): Code | undefined {
  const [only, other] = tagIn(comment, /^@default(?:Value)?$/) ?? [];
  const code = only && !other ? /^(?:```\w*\n|`)(.{1,80}?)(?:\n```|`)$/.exec(only.text.trim())?.[1] : undefined;
  return code ? [code] : undefined;
}

/** What comes before the parameters, and what comes after them. */
export function commentSections(comment: Comment | undefined, scope: CommentScope): [Section[], Section[]] {
  const [before, after]: [Section[], Section[]] = [proseOf(comment?.summary, scope), []];
  for (const [index, { tag, name, content }] of (comment?.blockTags ?? []).entries()) {
    if (NOT_SHOWN.test(tag) || (tag.startsWith('@default') && defaultIn(comment))) continue;
    const sections = [...(name ? proseOf([{ kind: 'text', text: name }], scope) : []), ...proseOf(content, scope)];
    if (tag === '@deprecated')
      before.push({ type: 'callout', kind: 'warning', title: { string: 'deprecated' }, sections });
    else if (tag === '@remarks') before.push(...sections);
    else if (comment?.blockTags?.[index - 1]?.tag === tag) after.push(...sections);
    else after.push({ type: 'group', title: TITLES[tag] ?? readableName(tag.slice(1)), sections });
  }
  return [before, after];
}
