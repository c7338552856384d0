// What can be had of the macros plugin without evaluating anything: `{{ name }}`, `{# comments #}`, `{% raw %}`, and
// calls whose arguments are spelled out.
import { parse } from 'yaml';
import { asDirective, callInfo } from '../../convert/components/call.ts';
import { ownDefinition } from '../../convert/components/definitions.ts';
import { opensBlock } from '../../convert/components/expansion.ts';
import { takesOnlyText, wordsOfCall } from '../../convert/components/in-text.ts';
import type { Document, Line } from '../../convert/context.ts';
import { functionCall, isTemplated } from '../../convert/templates/pages.ts';
import { asText } from '../../convert/templates/stand-ins.ts';
import { placeOfText, type TextRule } from '../../convert/text-rules.ts';
import { childAt, childOf, textsOf } from '../../model/data.ts';
import type { Meta } from '../../model/page.ts';
import { inFences, marginOf } from '../shared/lines.ts';
import { optionsOf } from './options.ts';

const TAG =
  /\{%-?\s*(?<edge>raw|endraw)\s*-?%\}|\{\{-?\s*(?:(?<name>[\w.-]+)(?:\((?<args>.{0,2000}?)\))?|"(?<double>[^"]*)"|'(?<single>[^']*)')\s*-?\}\}|\{#\s.*?\s#\}/g;
const OPEN_CALL = /\{\{-?\s*\w+\((?!.*\}\})/;
const LONGEST_CALL = 20;

export const isLiteral = (meta: Meta): boolean => meta.render_macros === 'false' || meta.ignore_macros === 'true';

/** A page's front matter outranks the site's values. What is set under `values` is left to the rule for that. */
function lookUp(name: string, document: Document): string | undefined {
  const keys = name.replace(/^page\.(?:meta\.)?/, '').split('.');
  const own = keys.reduce(childOf, document.meta);
  if (typeof own === 'string') return own;
  const key = name.replace(/^(?:config\.)?extra\./, '');
  const given = childAt(document.placedSettings, 'values', ...key.split('.'));
  const isOurs = given !== undefined && /\.composer\.ya?ml$|\.md$/.test(given.place.file);
  return isOurs ? `{{ ${key} }}` : textsOf(childOf(optionsOf(document).values, key))[0];
}

/** Python's literals are YAML's too, once `name=` is `name:`. Named ones come last, as Nunjucks passes them. */
function argumentsIn(text: string): unknown[] | undefined {
  let hasNames = false;
  const flow = text.replace(/"(?:\\.|[^"\\])*"|'[^']*'|(\w+)\s*=/g, (found, name) => {
    if (!name) return found;
    const opening = hasNames ? '' : '{__keywords: true, ';
    hasNames = true;
    return `${opening}${name}: `;
  });
  try {
    return parse(`[${flow}${hasNames ? '}' : ''}]`, { logLevel: 'error' });
  } catch {
    return undefined;
  }
}

function called(name: string, typed: string, isText: boolean, at: Line, document: Document): string | undefined {
  const run = document.functions.get(name);
  const values = (run || ownDefinition(document, name)) && argumentsIn(typed);
  if (!values) return undefined;
  if (run) return run(values as never[], placeOfText(at)).replaceAll('\n', `\n${marginOf(at)}`);
  const call = functionCall(name, values);
  if (isText) return wordsOfCall(call, document, at);
  const directive = asDirective(callInfo(document, call));
  // Within a block of HTML, a directive needs a line of its own.
  return opensBlock(at.text) ? `\n${marginOf(at)}${directive}\n${marginOf(at)}` : directive;
}

/** Puts the call of a known function that takes several lines on one. */
function withWholeCalls(lines: Line[], { functions }: Document): Line[] {
  const done: Line[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;
    const isOpen = functions.has(/\w+/.exec(OPEN_CALL.exec(line.text)?.[0] ?? '')?.[0] ?? '');
    const more = isOpen
      ? lines.slice(index, index + LONGEST_CALL).findIndex(({ text }, row) => row > 0 && text.includes('}}'))
      : -1;
    done.push(
      more < 0
        ? line
        : {
            ...line,
            text: lines
              .slice(index, index + more + 1)
              .map(({ text }) => text)
              .join(' '),
          },
    );
    index += Math.max(0, more);
  }
  return done;
}

export const macros: TextRule = {
  mark: /\{[{%#]/,
  rewrite(written, { document }) {
    if (isLiteral(document.meta) || isTemplated(document)) return written;
    const lines = withWholeCalls(written, document);
    const isCode = inFences(lines);
    let isRaw = false;
    return lines.flatMap((line, index): Line[] => {
      const fill = (typed: string, ...rest: unknown[]): string => {
        const { edge, name, args, double, single } = rest.at(-1) as Record<string, string | undefined>;
        if (edge) isRaw = edge === 'raw';
        if (edge) return '';
        if (isRaw) return typed.replace(/^\{\{/, (braces) => asText(document, braces));
        if (!name) return double ?? single ?? '';
        const isText = isCode[index] || takesOnlyText(line.text.slice(0, rest.at(-3) as number));
        return (args === undefined ? lookUp(name, document) : called(name, args, isText, line, document)) ?? typed;
      };
      const text = line.text.replace(TAG, fill);
      if (text === line.text) return [line];
      return text.trim() === '' ? [] : text.split('\n').map((one) => ({ ...line, text: one }));
    });
  },
};
