// A tree that another tool keeps in code. Only what is spelled out there is read.

import type { PlacedData } from '../../model/data.ts';
import type { Problems } from '../../model/diagnostic.ts';
import type { TreeEntry } from '../../model/tree-entry.ts';
import { readSidebars } from '../docusaurus/sidebars.ts';
import { readVitePressSidebar } from '../vitepress/sidebar.ts';
import { codeIn, ScriptData } from './script/index.ts';

export const SCRIPT = /\.[cm]?[jt]s$/i;

function noteCode(placed: PlacedData, problems: Problems): void {
  for (const { place, word } of codeIn(placed))
    problems.notice(place, 'code in the tree is not run', 'write out the items that it makes', word);
}

export function readScript(text: string, file: string, problems: Problems): TreeEntry {
  const script = new ScriptData(text, file);
  const isVitePress = file.split('/').includes('.vitepress');
  const sidebar = isVitePress ? script.named('sidebar') : script.exported();
  if (sidebar) noteCode(sidebar, problems);
  if (!sidebar?.value) return { place: { file }, children: [] };
  return isVitePress ? readVitePressSidebar(sidebar) : readSidebars(sidebar, problems);
}
