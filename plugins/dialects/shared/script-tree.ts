// A tree that another tool keeps in code. Only what is spelled out there is read.

import type { PlacedData } from '../../model/data.ts';
import type { Problems } from '../../model/diagnostic.ts';
import type { TreeEntry } from '../../model/tree-entry.ts';
import { codeIn, ScriptData } from './script/index.ts';

function noteCode(placed: PlacedData, problems: Problems): void {
  for (const { place, word } of codeIn(placed))
    problems.notice(place, 'code in the tree is not run', 'write out the items that it makes', word);
}

/** `pick` finds the sidebar in the script, and `read` makes a tree of it. */
export function readScriptTree(
  text: string,
  file: string,
  problems: Problems,
  pick: (script: ScriptData) => PlacedData | undefined,
  read: (sidebar: PlacedData, problems: Problems) => TreeEntry,
): TreeEntry {
  const sidebar = pick(new ScriptData(text, file));
  if (sidebar) noteCode(sidebar, problems);
  return sidebar?.value ? read(sidebar, problems) : { place: { file }, children: [] };
}
