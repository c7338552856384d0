// Signatures and types as HTML. Their names are slots, since only the site knows which of them it describes.
import { escapeHtml } from '../../model/escape.ts';
import { slotMark } from '../../model/slot.ts';
import { codeText, joined } from '../code.ts';
import type { Code, Signature, Span } from '../model.ts';

/** A longer signature gets a line for each parameter. */
const LONGEST_LINE = 72;

export const linked = (html: string, name: string | undefined): string =>
  name ? slotMark({ type: 'name', name, html }) : html;

function spanHtml({ text, target, color }: Span): string {
  const html = escapeHtml(text);
  return linked(color ? `<span class="hl-${color}">${html}</span>` : html, target);
}

export const codeHtml = (code: Code): string =>
  code.map((part) => (typeof part === 'string' ? escapeHtml(part) : spanHtml(part))).join('');

export const withoutLinks = (code: Code): Code =>
  code.map((part) => (typeof part === 'string' ? part : { ...part, target: undefined }));

/** A signature on one line, or with its parameters each on their own. */
export function laidOut({ head, parameters, tail = [] }: Signature): Code {
  if (!parameters) return [...head, ...tail];
  const line = [...head, '(', ...joined(parameters, ', '), ')', ...tail];
  if (parameters.length === 0 || codeText(line).length <= LONGEST_LINE) return line;
  return [...head, '(\n', ...parameters.flatMap((parameter) => ['    ', ...parameter, ',\n']), ')', ...tail];
}

/** Each line is an element, so that one which is too long for a phone wraps with a hanging indent. */
export function signatureHtml(code: Code): string {
  const lines = codeHtml(code).split('\n');
  return lines.map((line) => `<span class="api-line">${line}\n</span>`).join('');
}
