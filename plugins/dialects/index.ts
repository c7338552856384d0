// What the engine is handed. It holds small tables only, and loads a dialect when it is asked for one.
import type { PageDialects } from '../convert/dialect.ts';
import { onDemand } from '../model/on-demand.ts';
import { nameOf } from '../model/url.ts';
import type { SourceDialects, TreeFormat } from '../source/dialect.ts';
import { MARKDOWN } from '../source/naming.ts';
import type { Dialect } from './dialect.ts';
import { withSynonyms } from './front-matter-synonyms.ts';
import { DOT_NAMES, WORKING_FOLDERS } from './private-files.ts';
import { ownerOf, ROWS, SETTINGS_NAMES, type Tool } from './tools.ts';
import { noteUnreadFiles } from './unread-files.ts';
import { UNREAD_SYNTAX } from './unread-syntax.ts';

const BY_NAME = new Map<string | undefined, Tool>(ROWS);

/** Our own dialects have no row, and change nothing here. */
const named = (name: string | undefined): Dialect => BY_NAME.get(name)?.module().dialect ?? {};

/** Several tools keep their tree as a Markdown list. */
const summary = onDemand(() => import('./shared/summary.ts'));

function treeFormat(file: string): TreeFormat {
  const owner = MARKDOWN.test(file) ? undefined : ROWS.findLast(([, { treeFile }]) => treeFile?.test(file));
  return named(owner?.[0]).tree ?? { read: summary().readSummary };
}

export const DIALECTS: SourceDialects & PageDialects = {
  named,
  settingsReader: (file) => named(ownerOf(nameOf(file))).readSettings,
  settingsNames: `${SETTINGS_NAMES.slice(0, -1).join(', ')} or ${SETTINGS_NAMES.at(-1)}`,
  treeFormat,
  dotNames: DOT_NAMES,
  workingFolders: WORKING_FOLDERS,
  noteUnread: noteUnreadFiles,
  withSynonyms,
  unreadSyntax: UNREAD_SYNTAX,
};
