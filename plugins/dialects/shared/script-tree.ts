// A tree that another tool keeps in code. Only what is spelled out there is read.
import { CODE, ScriptData } from '../../../config/script-data.ts';
import type { PlacedData } from '../../model/data.ts';
import type { Problems } from '../../model/diagnostic.ts';
import type { TreeEntry } from '../../model/tree-entry.ts';
import { readSidebars } from '../docusaurus/sidebars.ts';
import { readVitePressSidebar } from '../vitepress/sidebar.ts';

export const SCRIPT = /\.[cm]?[jt]s$/i;

function noteCode({ place, value, tag, word }: PlacedData, problems: Problems): void {
  if (tag === CODE) problems.notice(place, 'code in the tree is not run', 'write out the items that it makes', word);
  if (value !== null && typeof value !== 'string') for (const child of value.values()) noteCode(child, problems);
}

export function readScript(text: string, file: string, problems: Problems): TreeEntry {
  const script = new ScriptData(text, file);
  const isVitePress = file.split('/').includes('.vitepress');
  const sidebar = isVitePress ? script.named('sidebar') : script.exported();
  if (sidebar) noteCode(sidebar, problems);
  if (!sidebar?.value) return { place: { file }, children: [] };
  return isVitePress ? readVitePressSidebar(sidebar) : readSidebars(sidebar, problems);
}
