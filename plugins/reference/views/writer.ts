// What the views share: a directive's call, and the symbol that is being shown.

import type { Quoted } from '../../convert/context.ts';
import type { Call } from '../../convert/directive-call.ts';
import { wordsToken } from '../../convert/tokens.ts';
import { escapeHtml } from '../../model/escape.ts';
import type { ApiSymbol, Label } from '../model.ts';

export interface Writer extends Quoted {
  call: Call;
  symbol: ApiSymbol;
}

export const labelText = ({ document }: Call, label: Label): string =>
  typeof label === 'string' ? label : document.settings.strings[label.string];

export const labelHtml = (call: Call, label: Label): string => escapeHtml(labelText(call, label));

export const searchable = (call: Call, html: string, text: string): string => call.tokens([wordsToken(html, text)]);

export const marksHtml = (call: Call, marks: Label[] = []): string =>
  marks
    .map((mark) => {
      const kind = typeof mark === 'string' ? '' : ` api-mark-${mark.string}`;
      return ` <span class="api-mark${kind}">${labelHtml(call, mark)}</span>`;
    })
    .join('');
