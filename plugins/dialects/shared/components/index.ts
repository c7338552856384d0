// The components of MDX and Vue. A dialect says what those that it knows stand for; any other shows its children.
import type { StateBlock, StateInline } from 'markdown-it';
import type { Extension, SourceEnv } from '../../../convert/context.ts';
import { isElement } from '../../../convert/markdown/html/elements.ts';
import { afterBlockRule, documentIn, INTERRUPTS, placeOfLine } from '../../../convert/markdown/rules.ts';
import { placeOf } from '../../../convert/origin.ts';
import { indentedRule, tagsRule } from './block.ts';
import { htmlOf, isComponent, readerOf, type Vocabulary } from './meaning.ts';
import { type Tag, TagReader } from './tag.ts';

/** A component, or an element that a browser would not understand as it is written. */
function needsReading(tag: Tag, { source }: SourceEnv, vocabulary: Vocabulary): boolean {
  const isJsx = [...tag.props].some(([name, prop]) => 'code' in prop || name === 'className');
  return isComponent(tag, source, vocabulary) || Boolean(vocabulary.element && isElement(tag.name) && isJsx);
}

const inlineRule =
  (vocabulary: Vocabulary) =>
  (state: StateInline, silent: boolean): boolean => {
    const env = state.env as SourceEnv;
    const tag = state.src[state.pos] === '<' && documentIn(env) && readerOf(state).tagAt(state.pos);
    if (!tag || tag.end > state.posMax || !needsReading(tag, env, vocabulary)) return false;
    if (!silent) {
      const token = state.push('html_inline', '', 0);
      token.content = htmlOf({ tag, env, place: placeOf(token) }, vocabulary);
      if (!isElement(tag.name)) {
        token.markup = state.src.slice(state.pos, tag.end);
        // What a whole component shows, such as a badge, is no part of the words of a heading.
        if (tag.selfClosing || token.content === '') token.type = 'markup';
      }
    }
    state.pos = tag.end;
    return true;
  };

const withinHtml =
  (vocabulary: Vocabulary) =>
  (state: StateBlock, first: number): void => {
    const [token, env] = [state.tokens[first], state.env as SourceEnv];
    if (!token || !documentIn(env) || /^\s*<(?:!--|script|style)/.test(token.content)) return;
    const { content } = token;
    const reader = new TagReader(content);
    const place = placeOfLine(state, token.map?.[0] ?? 0);
    let html = '';
    let position = 0;
    for (const { index } of content.matchAll(/</g)) {
      const tag = index >= position && reader.tagAt(index);
      if (!tag || !needsReading(tag, env, vocabulary)) continue;
      html += content.slice(position, index) + htmlOf({ tag, env, place }, vocabulary);
      position = tag.end;
    }
    token.content = html + content.slice(position);
  };

export const components =
  (vocabulary: Vocabulary): Extension =>
  (md, { html }) => {
    if (!html) return;
    md.block.ruler.before('table', 'component_indentation', indentedRule(vocabulary));
    md.block.ruler.before('table', 'components', tagsRule(vocabulary), INTERRUPTS);
    md.inline.ruler.before('html_inline', 'components', inlineRule(vocabulary));
    afterBlockRule(md, 'html_block', withinHtml(vocabulary));
  };
