// Finds out which tool a project was made for.
import { joinPath } from '../model/url.ts';
import type { ForeignFiles } from '../source/dialect.ts';
import type { Adopter } from './dialect.ts';
import { ROWS } from './tools.ts';

export interface Recognized extends Adopter {
  tool: string;
  file: string;
}

const BY_READING: Adopter = { adopt: (file) => ({ from: file }) };

const SIGNS = ROWS.flatMap(([, row]) => row.signs.map((sign) => ({ tool: row.name, adopter: row.adopter, ...sign })));
const STRONG_FIRST = [...SIGNS.filter(({ weak }) => !weak), ...SIGNS.filter(({ weak }) => weak)];

/** The tool that has left its sign in one of these folders. No file is read unless `byContent` is set. */
export function recognize(files: ForeignFiles, folders: string[], byContent: boolean): Recognized | undefined {
  const listings = [...new Set(folders)].map((folder) => ({ folder, names: files.list(folder) }));
  for (const { tool, name, holds, adopter } of STRONG_FIRST.filter((sign) => byContent || !sign.holds)) {
    for (const { folder, names } of listings) {
      const found = names.find((one) => name.test(one));
      const file = found && joinPath(folder, found);
      if (file && (!holds || holds.test(files.text(file)))) return { tool, file, ...(adopter?.() ?? BY_READING) };
    }
  }
  return undefined;
}
