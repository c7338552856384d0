// The Eleventy plugin must find a project's source while it is being added, and cannot wait for an `import()` then.
import { nameOf } from '../model/url.ts';
import type { ForeignReader, SourceDialects } from '../source/dialect.ts';
import { readHugo } from './hugo/settings.ts';
import { DIALECTS } from './index.ts';
import { readBook } from './mdbook/settings/index.ts';
import { readMkdocs } from './mkdocs/settings/index.ts';
import { ownerOf, type TOOLS, type ToolName } from './tools.ts';

type WithSettingsFile = { [N in ToolName]: (typeof TOOLS)[N] extends { settingsFile: object } ? N : never }[ToolName];

const READERS: Record<WithSettingsFile, ForeignReader> = { mkdocs: readMkdocs, mdbook: readBook, hugo: readHugo };

/** Enough to open a project and read its settings, with nothing left to load. */
export const SETTINGS_ONLY: SourceDialects = {
  ...DIALECTS,
  named: () => ({}),
  settingsReader: (file) => Object.entries(READERS).find(([name]) => name === ownerOf(nameOf(file)))?.[1],
};
