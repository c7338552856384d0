// Finds the file and line behind an error of Nunjucks, whose own report is often wrong about both.
import { messageOf } from '../model/diagnostic.ts';
import { nameOf } from '../model/url.ts';

/** Nunjucks names each template on the way to a fault, and the cause on the last line. */
export const causeOf = (error: unknown): string =>
  (messageOf(error).trim().split('\n').at(-1) ?? '').trim().replace(/^(?:[\w ]*[Ee]rror: )+/, '');

const lineOf = (error: unknown): number | undefined => Number(/\[Line (\d+)/.exec(messageOf(error))?.[1]) || undefined;

/** What the failed expression looks like in a template. */
function culprit(cause: string): RegExp | undefined {
  const [, filter] = /^filter not found: (\w+)/.exec(cause) ?? [];
  if (filter) return new RegExp(`(?:\\||\\bfilter)\\s*${filter}\\b`);
  const [, template] = /^template not found: (.+)/.exec(cause) ?? [];
  if (template) return new RegExp(`["'/]${nameOf(template).replace(/\W/g, '\\$&')}["']`);
  const [, called] = /^Unable to call `.*?(\w+)(?:"\])?`/.exec(cause) ?? [];
  return called ? new RegExp(`\\b${called}\\s*\\(`) : undefined;
}

/** `used` holds the project's own templates that have been loaded, by name. `compile` throws on a syntax error. */
export function locateFault(
  error: unknown,
  used: ReadonlyMap<string, string>,
  compile: (text: string) => void,
): { name?: string; line?: number } {
  const named = [...messageOf(error).matchAll(/\(([^()\n]+\.njk)\)/g)].map(([, name = '']) => name).reverse();
  // A block is reported under the name of the layout that it stands in for.
  const suspects = [...new Set([...named, ...used.keys()])].filter((name) => used.has(name));
  const pattern = culprit(causeOf(error));
  for (const name of suspects) {
    const text = used.get(name) ?? '';
    const lines = text.trimEnd().split('\n');
    try {
      compile(text);
    } catch (syntax) {
      return { name, line: lineOf(syntax) ?? lines.length };
    }
    const index = lines.findIndex((line) => pattern?.test(line));
    if (index >= 0) return { name, line: index + 1 };
  }
  return { name: suspects[0] ?? named[0] };
}
