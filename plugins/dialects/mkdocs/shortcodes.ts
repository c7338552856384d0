// `<!-- md:version 2.1 -->`: the marks of a hook that Material's documentation has, and that other sites copy from it.
// Left as comments, they would give empty headings and terms.

import type { Line } from '../../convert/context.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import { escapeHtml } from '../../model/escape.ts';
import { inFences } from '../shared/lines.ts';

const SHORTCODE = /(`+).*?\1|<!-- md:(\w+) ?(.*?) ?-->/g;

/** Those that name something to link to, with what their ids start with. */
const NAMING = new Map([
  ['setting', ''],
  ['option', '+'],
]);

function shown(line: string, typed: string, kind?: string, words = ''): string {
  if (!kind) return typed;
  const prefix = NAMING.get(kind);
  // In a heading a label would change the id.
  if (prefix === undefined && line.startsWith('#')) return typed;
  if (prefix !== undefined) return `\`${words}\`<span id="${escapeHtml(prefix + words)}"></span>`;
  return `<span class="badge border text-body fw-normal text-wrap">${kind} ${words}</span>`;
}

/** The name of a setting is a link definition too. */
function definitionsFor(line: Line): Line[] {
  const name = /<!-- md:setting ([\w.-]+)/.exec(line.text)?.[1];
  return name ? ['', `[${name}]: #${name}`].map((text) => ({ ...line, text })) : [];
}

export const shortcodes: TextRule = {
  mark: /<!-- md:/,
  rewrite(lines) {
    const isCode = inFences(lines);
    const isMarked = (line: Line, index: number): boolean => !isCode[index] && line.text.includes('<!-- md:');
    const filled = (text: string): string =>
      text.replace(SHORTCODE, (typed, _ticks, kind, words) => shown(text, typed, kind, words));
    const text = lines.map((line, index) => (isMarked(line, index) ? { ...line, text: filled(line.text) } : line));
    return text.concat(lines.filter(isMarked).flatMap(definitionsFor));
  },
};
