// What a dialect knows of components, and what a tag stands for by that.
import type { Env, StateBlock, StateInline } from 'markdown-it';
import { type ComponentCall, callInfo } from '../../../convert/components/call.ts';
import { definitionOf, ownDefinition } from '../../../convert/components/definitions.ts';
import { placeholder } from '../../../convert/components/expansion.ts';
import type { Source, SourceEnv } from '../../../convert/context.ts';
import { isElement } from '../../../convert/markdown/html/elements.ts';
import { documentIn, onceFor } from '../../../convert/markdown/rules.ts';
import type { Place } from '../../../model/diagnostic.ts';
import { textOfHtml } from '../../../model/escape.ts';
import { literalOf, type Prop, type Tag, TagReader } from './tag.ts';

export type Meaning = { html: string } | { directives: string[] } | { code: string; info: string };

export const NOTHING = { html: '' };

export interface Use {
  tag: Tag;
  env: SourceEnv;
  place: Place | undefined;
  /** The opening tags of the components around it, outermost first. */
  parents?: Tag[];
  /** What stands between it and its end tag, as typed. */
  children?(): string | undefined;
  /** The text on either side of it. */
  before?(): string;
  after?(): string;
}

/** Gets opening and end tags alike. Undefined if it can make no sense of one. */
export type Component = (use: Use) => Meaning | undefined;

export interface Vocabulary {
  /** The components that hold blocks, and those that stand in a line of text. */
  blocks?: Record<string, Component>;
  phrases?: Record<string, Component>;
  /** Given for MDX, in which HTML is JSX too: it holds Markdown, and indentation never makes code. */
  element?: Component;
  /** The value of a prop that is code, where more can be known of it than its literals. */
  value?(prop: Prop, use: Use): string | undefined;
}

export const readerOf = onceFor(({ src }: StateBlock | StateInline) => new TagReader(src));

const endedIn = onceFor(({ text }: Source) => new Set(text.match(/(?<=<\/)[A-Z][\w.]*/g)));

/** False also for text that a plugin parses by itself. */
export const hasComponents = (env: Env): boolean => {
  const document = documentIn(env);
  return document !== undefined && document.dialect.componentsIn?.test((env as SourceEnv).source.file) !== false;
};

export const lookUp = (name: string, known: Record<string, Component> = {}): Component | undefined =>
  Object.hasOwn(known, name) ? known[name] : undefined;

/** Tells a component from HTML, even in capitals, and from a type parameter as in `Vec<T>`. */
export function isComponent(
  { name, selfClosing, props }: Tag,
  { source, document }: SourceEnv,
  { blocks, phrases }: Vocabulary,
): boolean {
  if (lookUp(name, blocks) ?? lookUp(name, phrases)) return true;
  if (!/^[A-Z]/.test(name) || (name === name.toUpperCase() && isElement(name.toLowerCase()))) return false;
  const hasValues = [...props.values()].some((prop) => 'code' in prop || prop.text !== '');
  return selfClosing || hasValues || endedIn(source).has(name) || definitionOf(document, name) !== undefined;
}

export function noteNotRun({ env, place }: Pick<Use, 'env' | 'place'>, name: string): void {
  const hint =
    'define a component under "components" in the settings, and put HTML for the head in the file that "head" names';
  env.document.problems.notice(place, 'code is not run', hint, name);
}

function knownValue(prop: Prop, use: Use, { value }: Vocabulary): string | undefined {
  if ('text' in prop) return prop.text;
  if (/^(?:true|false)$/.test(prop.code)) return prop.code;
  return prop.code.startsWith('<') ? textOfHtml(prop.code).trim() : (value?.(prop, use) ?? literalOf(prop.code));
}

export function callOf(use: Use, vocabulary: Vocabulary = {}): ComponentCall {
  const { name, closing, selfClosing, props } = use.tag;
  const known = [...props].flatMap(([key, prop]) => {
    const value = knownValue(prop, use, vocabulary);
    return value === undefined ? [] : [[key, value]];
  });
  const part = closing ? 'end' : selfClosing ? 'whole' : 'begin';
  return {
    name,
    part,
    props: Object.fromEntries(known),
    args: [],
    spelling: { begin: `<${name}>`, end: `</${name}>` },
  };
}

/** A project's own component outranks the dialect's. */
export function meaningOf(use: Use, vocabulary: Vocabulary): Meaning {
  const { blocks, phrases, element } = vocabulary;
  const { name } = use.tag;
  const { document } = use.env;
  const isOwn = !isElement(name) && ownDefinition(document, name);
  const component = lookUp(name, blocks) ?? lookUp(name, phrases) ?? (isElement(name) ? element : undefined);
  return (isOwn ? undefined : component?.(use)) ?? { directives: [callInfo(document, callOf(use, vocabulary))] };
}

/** What stands for a tag that makes no sense where it is. */
export const placeholderFor = (use: Use, vocabulary: Vocabulary): string =>
  use.tag.closing ? '' : placeholder(callOf(use, vocabulary), use.env.document, use.place);

/** A component that stands for an element. `start` gives its start tag, and anything that comes before the children. */
export const asElement =
  (name: string, start: (use: Use) => string): Component =>
  (use) => {
    const { closing, selfClosing } = use.tag;
    return { html: (closing ? '' : start(use)) + (closing || selfClosing ? `</${name}>` : '') };
  };
