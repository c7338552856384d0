// The components of MDX and Vue. A dialect says what the tags of its own stand for; any other is a call of a component.
import type { StateBlock, StateInline, Token } from 'markdown-it';
import { definitionOf } from '../../../convert/components/definitions.ts';
import type { Extension, SourceEnv } from '../../../convert/context.ts';
import { isElement } from '../../../convert/markdown/html/elements.ts';
import { afterBlockRule, INTERRUPTS, placeOfLine } from '../../../convert/markdown/rules.ts';
import { placeOf } from '../../../convert/origin.ts';
import { endAfterParagraph, indentedRule, longTagRule, tagsRule } from './block.ts';
import {
  hasComponents,
  isComponent,
  meaningOf,
  placeholderFor,
  readerOf,
  type Use,
  type Vocabulary,
} from './meaning.ts';
import { type Tag, TagReader } from './tag.ts';

/** A component, or an element that a browser would not understand as it is written. */
function needsReading(tag: Tag, env: SourceEnv, vocabulary: Vocabulary): boolean {
  const isJsx = [...tag.props].some(([name, prop]) => 'code' in prop || name === 'className');
  return isComponent(tag, env, vocabulary) || Boolean(vocabulary.element && isElement(tag.name) && isJsx);
}

/** Within a line or a piece of HTML, only HTML or the call of a defined component can stand for a tag. */
function phraseOf(use: Use, vocabulary: Vocabulary): { html: string } | { info: string } {
  const meaning = meaningOf(use, vocabulary);
  if ('html' in meaning) return meaning;
  const info = 'directives' in meaning && definitionOf(use.env.document, use.tag.name) && meaning.directives[0];
  return info ? { info } : { html: placeholderFor(use, vocabulary) };
}

const inlineRule =
  (vocabulary: Vocabulary) =>
  (state: StateInline, silent: boolean): boolean => {
    const env = state.env as SourceEnv;
    const tag = state.src[state.pos] === '<' && hasComponents(env) && readerOf(state).tagAt(state.pos);
    if (!tag || tag.end > state.posMax || !needsReading(tag, env, vocabulary)) return false;
    if (!silent) {
      const token = state.push('html_inline', '', 0);
      const phrase = phraseOf({ tag, env, place: placeOf(token) }, vocabulary);
      Object.assign(token, 'html' in phrase ? { content: phrase.html } : { type: 'directive', ...phrase });
      if (!isElement(tag.name) && 'html' in phrase) {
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
    const [whole, env] = [state.tokens[first], state.env as SourceEnv];
    if (!whole || !hasComponents(env) || /^\s*<(?:!--|script|style)/.test(whole.content)) return;
    const { content, map } = whole;
    const reader = new TagReader(content);
    const place = placeOfLine(state, map?.[0] ?? 0);
    let token: Token = Object.assign(whole, { content: '' });
    let position = 0;
    for (const { index } of content.matchAll(/</g)) {
      const tag = index >= position && reader.tagAt(index);
      if (!tag || !needsReading(tag, env, vocabulary)) continue;
      const phrase = phraseOf({ tag, env, place }, vocabulary);
      token.content += content.slice(position, index) + ('html' in phrase ? phrase.html : '');
      position = tag.end;
      if ('html' in phrase) continue;
      Object.assign(state.push('directive', '', 0), phrase, { map });
      token = Object.assign(state.push('html_block', '', 0), { map });
    }
    token.content += content.slice(position);
  };

export const components =
  (vocabulary: Vocabulary): Extension =>
  (md, { html }) => {
    if (!html) return;
    md.block.ruler.before('table', 'component_indentation', indentedRule(vocabulary));
    md.block.ruler.before('table', 'components', tagsRule(vocabulary), INTERRUPTS);
    md.block.ruler.after('components', 'long_component_tag', longTagRule);
    md.inline.ruler.before('html_inline', 'components', inlineRule(vocabulary));
    afterBlockRule(md, 'html_block', withinHtml(vocabulary));
    afterBlockRule(md, 'paragraph', (state) => endAfterParagraph(state, vocabulary));
  };
