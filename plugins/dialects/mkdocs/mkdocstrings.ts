// mkdocstrings' `::: pkg.Thing`, and autorefs' links to it.
import type { StateBlock } from 'markdown-it';
import { readYaml } from '../../../config/yaml.ts';
import type { Document, Extension } from '../../convert/context.ts';
import type { Call } from '../../convert/directive-call.ts';
import { leniently } from '../../convert/leniently.ts';
import { indentedEnd } from '../../convert/markdown/items.ts';
import { nameLinkRule } from '../../convert/markdown/name-link.ts';
import {
  type BlockRule,
  documentIn,
  documentRule,
  INTERRUPTS,
  indentOf,
  lineText,
  onceFor,
  pushDirective,
} from '../../convert/markdown/rules.ts';
import { mayShowSymbol, showSymbol } from '../../directives/api.ts';
import { childAt, type PlacedData } from '../../model/data.ts';
import { Problems } from '../../model/diagnostic.ts';
import { ANY_ANCHOR } from '../../model/page.ts';
import { askPython } from '../../reference/data.ts';
import { entriesOf, textAt } from '../shared/values.ts';
import { checkOptions, pythonOptions } from './mkdocstrings-options.ts';
import { optionsOf } from './options.ts';

const OPENING = /^(#{1,6})? *::: ?([\w./-]+)$/;
/** The name of something in code, or the id of a heading. */
const IDENTIFIER = /^(?:[\w-]+[.-][\w.:/()-]+|[a-z_]\w+)$/i;
const HINT = 'write that part as Markdown, or generate it before the build';

const hasDivs = onceFor(({ src }: StateBlock) => /^[ \t>]*:::[ \t]*$/m.test(src));
const sharedOptions = onceFor(({ mkdocstrings }: { mkdocstrings: string | null }) =>
  entriesOf(new Problems().attempt(() => readYaml(mkdocstrings ?? '', ''))),
);

function placeholder(call: Call, subject: string, hint = HINT): string {
  const { ids, problems } = call.document;
  const id = ids.claimIfFree(subject) ? ` id="${call.text(subject)}"` : '';
  ids.names.add(ANY_ANCHOR);
  problems.notice(call.place, 'these are not found in the code, so a placeholder stands for each', hint, subject);
  return `<div class="callout callout-note"${id}>\n<p class="callout-title">${call.inline(`\`${subject}\``)}</p>\n</div>\n`;
}

function show(call: Call, name: string, yaml: string, hashes: number | undefined): string | undefined {
  const { document, place } = call;
  const { files, problems } = document;
  // Other plugins have the same mark, for the commands of a program.
  const command = /:(?:command|prog_name): *([\w.-]+)/.exec(yaml)?.[1];
  if (command || /^\s*:\w+:/.test(yaml)) return placeholder(call, command ?? name);
  const block = leniently(problems, place, () => readYaml(yaml, place.file, (place.line ?? 0) + 1, { python: true }));
  if ((textAt(block, 'handler') ?? 'python') !== 'python') return placeholder(call, name);
  if (!mayShowSymbol(call)) return undefined;
  // Old versions had the options under two other keys.
  const own = ['selection', 'rendering', 'options'].map((key) => childAt(block, key));
  for (const options of own) checkOptions(options, problems);
  const options: PlacedData = {
    place,
    value: new Map([...sharedOptions(optionsOf(document)), ...own.flatMap(entriesOf)]),
  };
  const found = askPython(files, { name, options: pythonOptions(options) });
  if ('fault' in found) return placeholder(call, name, found.hint);
  return showSymbol(call, found, hashes ?? (Number(/^[1-6]$/.exec(textAt(options, 'heading_level') ?? '')) || 2));
}

const block: BlockRule = (state, line, endLine, silent) => {
  const [, hashes, name] = (indentOf(state, line) < 4 && OPENING.exec(lineText(state, line))) || [];
  if (!name || !documentIn(state.env) || (!name.includes('.') && hasDivs(state))) return false;
  if (silent) return true;
  // Its options may be indented by less than four, as long as no blank line comes first.
  let end = line + 1;
  while (end < endLine && !state.isEmpty(end) && indentOf(state, end) > 0) end++;
  if (end > line + 1) end = indentedEnd(state, end - 1, endLine);
  const yaml = state.getLines(line + 1, end, state.blkIndent, false);
  pushDirective(state, 'api', line, { run: (call) => show(call, name, yaml, hashes?.length) });
  state.line = end;
  return true;
};

/** With autorefs, any id of any page is a name. */
function defineAnchors({ ids, symbols, isShared }: Document): void {
  const known = new Set(symbols.map(({ anchor }) => anchor));
  for (const anchor of isShared ? [] : new Set(ids.anchors()))
    if (!known.has(anchor) && !/[ :]|^_/.test(anchor)) symbols.push({ kind: 'api', name: anchor, anchor });
}

export const mkdocstrings: Extension = (md) => {
  md.block.ruler.before('div', 'mkdocstrings', block, INTERRUPTS);
  md.inline.ruler.at(
    'name_link',
    nameLinkRule((name, text) => text.startsWith('`') || IDENTIFIER.test(name)),
  );
  md.core.ruler.push(
    'autorefs',
    documentRule((_, document) => defineAnchors(document)),
  );
};
