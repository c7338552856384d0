import { calloutKind } from '../../../convert/markdown/callout.ts';

/** A callout around a component's children, with its `title`. */
export const calloutPattern = (kind = 'note'): string => `::: ${calloutKind(kind) ?? 'note'}[<title>]\n<content>\n:::`;
