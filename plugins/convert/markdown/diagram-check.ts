// Says at build time which diagrams our small build of Mermaid cannot draw. Readers would see an error in their place.
import type { Token } from 'markdown-it';
import type { Problems } from '../../model/diagnostic.ts';
import { didYouMean } from '../../model/suggest.ts';
import { placeOf } from '../origin.ts';

/** The words that its diagrams start with. A test compares them with the installed version. */
export const DIAGRAM_TYPES = `C4Context C4Container C4Component C4Dynamic C4Deployment block classDiagram cynefin-beta
  erDiagram eventmodeling flowchart gantt gitGraph graph info ishikawa journey kanban packet pie quadrantChart radar-beta
  railroad requirement sankey sequenceDiagram stateDiagram swimlane-beta timeline treeView-beta treemap venn-beta
  wardley-beta xychart`.split(/\s+/);

const LEFT_OUT = /^(?:mindmap|architecture|zenuml)/;
/** Mermaid's own front matter, settings and comments. */
const PREAMBLE = /^\s*(?:---\n.*?\n *---\n)?(?:\s*(?:%%\{.*?\}%%|%%[^\n]*))*\s*/s;

export function checkDiagram(fence: Token, problems: Problems): void {
  const source = fence.content.replace(PREAMBLE, '');
  const type = /^[\w-]*/.exec(source)?.[0] ?? '';
  const place = placeOf(fence);
  const hint = 'export it as an SVG image, for example from https://mermaid.live/, and show that';
  if (LEFT_OUT.test(type)) problems.warn(place, `Composer's build of Mermaid cannot draw "${type}" diagrams`, hint);
  else if (/\$\$.+\$\$/.test(source))
    problems.warn(place, "Composer's build of Mermaid cannot draw math in a label", hint);
  else if (!DIAGRAM_TYPES.some((known) => type.startsWith(known))) {
    const fix = didYouMean(type, DIAGRAM_TYPES) ?? 'start it with its type, such as flowchart';
    problems.notice(place, 'a diagram of no type that Mermaid knows shows as an error', fix, type);
  }
}
