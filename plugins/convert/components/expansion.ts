// What takes the place of a call.

import type { Place } from '../../model/diagnostic.ts';
import { escapeHtml, textOfHtml } from '../../model/escape.ts';
import type { Document } from '../context.ts';
import { BLOCKS } from '../markdown/html/elements.ts';
import { asText } from '../templates/stand-ins.ts';
import { asDirective, CHILDREN, type ComponentCall } from './call.ts';
import { type Definition, definitionOf, keyOf } from './definitions.ts';
import { renderComponent } from './template.ts';

/** A `directive` is what would follow `composer >>`. The children go where `CHILDREN` stands, or else after it all. */
export type Expansion = { markdown: string } | { html: string } | { directive: string };

const FIELD = /<([\p{L}\p{N}_-]+)>/gu;
/** What a pattern holds in angle brackets is HTML if no argument has that name, and it is one of these. */
const TAG = /^(?:br|hr|wbr|b|i|u|s|p|em|strong|small|span|div|sub|sup|code|kbd|mark|details|summary|ul|li)$/;

function fill(pattern: string, { props, args, text }: ComponentCall, document: Document): string {
  const values = new Map([
    ['args', args.join(' ')],
    ...args.map((value, index): [string, string] => [String(index + 1), value]),
    ...Object.entries(props).map(([name, value]): [string, string] => [keyOf(name), value]),
  ]);
  return pattern.replace(FIELD, (typed, name: string) => {
    if (name === 'content') return text === undefined ? asDirective(CHILDREN) : asText(document, text);
    const value = values.get(keyOf(name));
    return value === undefined ? (TAG.test(name) ? typed : '') : asText(document, value);
  });
}

const directiveIn = (pattern: string, { directives }: Document): string | undefined => {
  const [name = ''] = pattern.split(/\s/, 1);
  return !pattern.includes('\n') && (directives.has(name) || name === 'include') ? name : undefined;
};

const patternOf = (definition: Definition, call: ComponentCall, document: Document): string | undefined =>
  'template' in definition
    ? undefined
    : (typeof definition.pattern === 'string' ? definition.pattern : definition.pattern(call, document))?.trim();

export const opensBlock = (html: string): boolean =>
  BLOCKS.has(/^\s*<(\w+)/.exec(html)?.[1]?.toLowerCase() ?? '') || /^\s*<!--\s*composer\s*>>\s*\S+-begin/.test(html);

/** Undefined if nobody has defined it. */
export function needsOwnLines(call: ComponentCall, document: Document): boolean | undefined {
  const definition = definitionOf(document, call.name);
  if (!definition) return undefined;
  if ('template' in definition) return opensBlock(definition.text.replace(/\{%.*?%\}|\{#.*?#\}/gs, ''));
  const pattern = patternOf(definition, call, document) ?? '';
  const name = directiveIn(pattern, document);
  return name
    ? !document.directives.get(name)?.inline
    : /\n|^<content>$|^(?:#+|>|-) /.test(pattern) || opensBlock(pattern);
}

/** Tells of a component that nobody has defined, and gives the HTML that stands for it if it has no children. */
export function placeholder(call: ComponentCall, document: Document, place: Place | undefined): string {
  const { name, part, props, args } = call;
  const named = Object.keys(props).filter((key) => props[key] && !/^(?:id|class\w*|style|key|color)$/.test(key));
  const title = named.find((key) => /title|question|summary|label|head|text/i.test(key));
  const shown = title ?? named[0] ?? (args.length > 0 ? '1' : undefined);
  const around = title ? `fold-begin 3 0 0 <${title}>${props.id ? ' {#<id>}' : ''}` : '<content>';
  const pattern = part === 'whole' ? `**${shown ? `<${shown}>` : name}**` : around;
  document.problems.notice(
    place,
    `the component "${name}" is not defined, so only ${part === 'whole' ? 'a placeholder' : 'what it holds'} is shown`,
    `under "components" in the settings, add a line such as  ${name}: "${pattern}"  or write layouts/components/${name}.njk`,
  );
  // Links to it keep working.
  if (part !== 'whole') return props.id && call.part === 'begin' ? `<a id="${escapeHtml(props.id)}"></a>` : '';
  const text = textOfHtml([...args, ...named.map((key) => props[key])].join(' · ')).trim() || name;
  return `<span class="component-placeholder">${escapeHtml(text)}</span>`;
}

/** Undefined if nobody has defined the component, or its definition has no use for this call. */
export function expansionOf(call: ComponentCall, document: Document, place: Place | undefined): Expansion | undefined {
  const definition = definitionOf(document, call.name);
  if (!definition) return undefined;
  if ('template' in definition) return { html: renderComponent(definition.template, call, document, place) };
  const pattern = patternOf(definition, call, document);
  if (pattern === undefined) return undefined;
  const filled = fill(pattern, call, document);
  return directiveIn(pattern, document) ? { directive: filled } : { markdown: filled };
}
