// What a page has of Vue: components, the blocks that serve them, and values of its front matter.

import type { Extension, SourceEnv } from '../../convert/context.ts';
import { afterBlockRule, documentIn, placeOfLine } from '../../convert/markdown/rules.ts';
import { escapeHtml } from '../../model/escape.ts';
import { components } from '../shared/components/index.ts';
import { asElement, NOTHING, noteNotRun } from '../shared/components/meaning.ts';
import { propText } from '../shared/components/tag.ts';
import { metaValue } from '../shared/front-matter-values.ts';

const BADGE_COLOURS: Record<string, string> = { info: 'secondary', warning: 'warning', danger: 'danger' };

const badge = asElement('span', ({ tag }) => {
  const type = propText(tag, 'type') ?? '';
  const colour = Object.hasOwn(BADGE_COLOURS, type) ? BADGE_COLOURS[type] : 'primary';
  const classes = `badge rounded-pill align-middle fw-medium bg-${colour}-subtle text-${colour}-emphasis`;
  return `<span class="${classes}" style="font-size: 0.75rem">${escapeHtml(propText(tag, 'text') ?? '')}`;
});

export const vueComponents = components({
  // A browser would hide what a `<template>` holds.
  blocks: { ClientOnly: () => NOTHING, template: () => NOTHING },
  phrases: { Badge: badge },
});

/** A browser can run no script that is written for Vue's compiler, and would apply a scoped style to the whole page. */
const FOR_THE_COMPILER =
  /^\s*<(script(?![^>]*\ssrc=)|style(?=[^>]*\s(?:scoped|module|lang)\b))[^>]*>.*?<\/(?:script|style)>/s;

export const vueBlocks: Extension = (md) =>
  afterBlockRule(md, 'html_block', (state, first) => {
    const token = state.tokens[first];
    const [block, name] = FOR_THE_COMPILER.exec(token?.content ?? '') ?? [];
    if (!token || !block || !documentIn(state.env)) return;
    noteNotRun({ env: state.env as SourceEnv, place: placeOfLine(state, token.map?.[0] ?? 0) }, `<${name}>`);
    token.content = token.content.slice(block.length);
  });

export const frontMatterValue = metaValue(/\{\{ *\$frontmatter\.([\w.]+) *\}\}/y);
