import assert from 'node:assert/strict';
import MarkdownIt from 'markdown-it';
import { Failure, Problems } from '../../plugins/model/diagnostic.ts';
import type { FileReader } from '../../plugins/model/files.ts';
import { fillSlots } from '../../plugins/model/slot.ts';
import { parseManPage } from '../../plugins/readers/man/index.ts';

const NO_FILES: FileReader = {
  resolve: (target) => target,
  exists: () => false,
  bytes: () => undefined,
  text(file, _, place) {
    throw new Failure(place, `"${file}" does not exist`);
  },
};

const md = new MarkdownIt();
md.renderer.rules.markup = (tokens, index) => tokens[index]?.content ?? '';

/** Reads roff with no site around it. In `html`, a cross-reference is shown in braces. */
export function readRoff(text: string) {
  const problems = new Problems();
  const page = parseManPage(text, 'page.1', NO_FILES, problems);
  const html = fillSlots(md.renderer.render(page.tokens, md.options, {}), (slot) =>
    'found' in slot && slot.found === 'open' ? '{' : '}',
  );
  return { ...page, html, messages: problems.list().map(({ line, message }) => `${line}: ${message}`) };
}

/** The HTML of roff that gives no warning, without classes, tab indexes or the line feeds between tags. */
export function htmlOf(text: string) {
  const { html, messages } = readRoff(text);
  assert.deepEqual(messages, []);
  return html.replace(/ (?:class|tabindex)="[^"]*"|\n(?=<\/?(?:[pdtuolh]|$))|\n$/g, '');
}
