// What a dialect knows of components, and what a tag stands for by that.
import type { StateBlock, StateInline } from 'markdown-it';
import type { Source, SourceEnv } from '../../../convert/context.ts';
import { isElement } from '../../../convert/markdown/html/elements.ts';
import { onceFor } from '../../../convert/markdown/rules.ts';
import type { Place } from '../../../model/diagnostic.ts';
import { type Tag, TagReader } from './tag.ts';

export type Meaning = { html: string } | { directive: string } | { code: string; info: string };

export const NOTHING = { html: '' };

export interface Use {
  tag: Tag;
  env: SourceEnv;
  place: Place | undefined;
  /** The opening tags of the components around it, outermost first. */
  parents?: Tag[];
  /** What stands between it and its end tag, as typed. */
  children?(): string | undefined;
}

/** Gets opening and end tags alike. Undefined if it can make no sense of one. */
export type Component = (use: Use) => Meaning | undefined;

export interface Vocabulary {
  /** The components that hold blocks, and those that stand in a line of text. */
  blocks?: Record<string, Component>;
  phrases?: Record<string, Component>;
  /** Given for MDX, in which HTML is JSX too: it holds Markdown, and indentation never makes code. */
  element?: Component;
}

export const readerOf = onceFor(({ src }: StateBlock | StateInline) => new TagReader(src));

const endedIn = onceFor(({ text }: Source) => new Set(text.match(/(?<=<\/)[A-Z][\w.]*/g)));

export const lookUp = (name: string, known: Record<string, Component> = {}): Component | undefined =>
  Object.hasOwn(known, name) ? known[name] : undefined;

/** Tells a component from HTML, even in capitals, and from a type parameter as in `Vec<T>`. */
export function isComponent(
  { name, selfClosing, props }: Tag,
  source: Source,
  { blocks, phrases }: Vocabulary,
): boolean {
  if (lookUp(name, blocks) ?? lookUp(name, phrases)) return true;
  if (!/^[A-Z]/.test(name) || (name === name.toUpperCase() && isElement(name.toLowerCase()))) return false;
  const hasValues = [...props.values()].some((prop) => 'code' in prop || prop.text !== '');
  return selfClosing || hasValues || endedIn(source).has(name);
}

export function noteNotRun({ env, place }: Pick<Use, 'env' | 'place'>, name: string): void {
  const hint = 'write it as Markdown, or as a directive, which a plugin can add';
  env.document.problems.notice(place, 'a component is not run, so only what it holds is shown', hint, name);
}

export function meaningOf(use: Use, { blocks, phrases, element }: Vocabulary): Meaning {
  const { name, closing } = use.tag;
  const component = lookUp(name, blocks) ?? lookUp(name, phrases) ?? (isElement(name) ? element : undefined);
  const meaning = component?.(use);
  if (!meaning && !closing) noteNotRun(use, name);
  return meaning ?? NOTHING;
}

/** Within a line or a piece of HTML, only HTML can stand for a tag. */
export function htmlOf(use: Use, vocabulary: Vocabulary): string {
  const meaning = meaningOf(use, vocabulary);
  if ('html' in meaning) return meaning.html;
  if (!use.tag.closing) noteNotRun(use, use.tag.name);
  return '';
}

/** A component that stands for an element. `start` gives its start tag, and anything that comes before the children. */
export const asElement =
  (name: string, start: (use: Use) => string): Component =>
  (use) => {
    const { closing, selfClosing } = use.tag;
    return { html: (closing ? '' : start(use)) + (closing || selfClosing ? `</${name}>` : '') };
  };
