// `[=75% "Nearly"]` or `[=3/4]`.

import type { Extension } from '../../convert/context.ts';
import { escapeHtml } from '../../model/escape.ts';
import { addPhrase } from './phrase.ts';

const BAR = /\[=+ *(\d+(?:\.\d+)?)(?:%| *\/ *(\d+(?:\.\d+)?))(?: +"([^"\n]*)")? *\](?:\{[^{}\n]*\})?/y;

export const progress: Extension = (md) =>
  addPhrase(md, 'progress', BAR, (state, [, value, most = '100', label]) => {
    const bar = `<progress value="${value}" max="${most}"></progress>`;
    state.push('markup', '', 0).content = label ? `<label>${bar} ${escapeHtml(label)}</label>` : bar;
  });
