import assert from 'node:assert/strict';
import type { CheerioAPI } from 'cheerio';

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** Fails unless every tag is closed in order and no id is used twice. A parser would mend both without a word. */
export function assertWellFormed(html: string) {
  const open: string[] = [];
  const plain = html.replace(/<!--(?:-?>|.*?-->)|<(script|style|textarea)\b.*?<\/\1>/gs, '');
  for (const [, slash, name = '', selfClosing] of plain.matchAll(/<(\/?)([a-z][\w-]*)(?:"[^"]*"|[^">])*?(\/?)>/gi)) {
    if (slash) assert.equal(open.pop(), name, html);
    else if (!selfClosing && !VOID.test(name)) open.push(name);
  }
  assert.deepEqual(open, [], html);
  const ids = [...plain.matchAll(/<[^>]*\sid="([^"]*)"/g)].map((match) => match[1]);
  assert.deepEqual(ids, [...new Set(ids)], html);
  assert.ok(!html.includes('\0'), 'a slot was left open');
}

export const texts = ($: CheerioAPI, selector: string) =>
  $(selector)
    .toArray()
    .map((element) => $(element).text().replace(/\s+/g, ' ').trim());

export const attributes = ($: CheerioAPI, selector: string, name = 'href') =>
  $(selector)
    .toArray()
    .map((element) => $(element).attr(name));
