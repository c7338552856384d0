import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import MarkdownIt from 'markdown-it';
import { fastestClasses, makeTokensQuickly, QuickToken } from '../../plugins/convert/quick-tokens.ts';
import { ROOT } from '../support/site.ts';

test("a parser that makes its tokens quickly gives the library's own", () => {
  const text = readFileSync(join(ROOT, 'site/markdown.md'), 'utf8');
  const [plain, quick] = [new MarkdownIt(), new MarkdownIt().use(makeTokensQuickly)].map((md) => md.parse(text, {}));
  assert.ok(plain.length > 100);
  // Ours have a place for their origin from the start.
  const fields = (tokens: unknown) => JSON.parse(JSON.stringify(tokens));
  assert.deepEqual(fields(quick), fields(plain));
});

test('the installed markdown-it gets the quick tokens', () => {
  assert.notEqual(QuickToken, MarkdownIt.Token);
});

const { Token, StateCore, StateBlock, StateInline } = MarkdownIt;

const LATER_VERSIONS = {
  'gives tokens a new field': {
    StateBlock: class extends StateBlock {
      override push(type: string, tag: string, nesting: -1 | 0 | 1) {
        return Object.assign(super.push(type, tag, nesting), { column: 0 });
      }
    },
  },
  'keeps more state while it adds a token': {
    StateInline: class extends StateInline {
      depth = 0;
      override push(type: string, tag: string, nesting: -1 | 0 | 1) {
        this.depth += nesting;
        return super.push(type, tag, nesting);
      }
    },
  },
  'has dropped a private field': {
    StateInline: class extends StateInline {
      constructor(...args: ConstructorParameters<typeof StateInline>) {
        super(...args);
        Reflect.deleteProperty(this, '_prev_delimiters');
      }
      override push(type: string, tag: string, nesting: -1 | 0 | 1) {
        return new Token(type, tag, nesting);
      }
    },
  },
};

for (const [change, classes] of Object.entries(LATER_VERSIONS)) {
  test(`a markdown-it that ${change} keeps its own classes`, () => {
    const library = { Token, StateCore, StateBlock, StateInline, ...classes };
    assert.equal(fastestClasses(library), library);
  });
}
