import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import MarkdownIt from 'markdown-it';
import { makeTokensQuickly } from '../../plugins/convert/quick-tokens.ts';
import { ROOT } from '../support/site.ts';

test("a parser that makes its tokens quickly gives the library's own", () => {
  const text = readFileSync(join(ROOT, 'site/markdown.md'), 'utf8');
  const [plain, quick] = [new MarkdownIt(), new MarkdownIt().use(makeTokensQuickly)].map((md) => md.parse(text, {}));
  assert.ok(plain.length > 100);
  // Ours have a place for their origin from the start.
  const fields = (tokens: unknown) => JSON.parse(JSON.stringify(tokens));
  assert.deepEqual(fields(quick), fields(plain));
});
