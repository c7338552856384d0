import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** The names of the machine's fonts. A PDF may look different once one is installed. */
export function installedFonts(): string {
  const { XDG_DATA_HOME = join(homedir(), '.local/share'), WINDIR = '', LOCALAPPDATA = '' } = process.env;
  const own = [join(XDG_DATA_HOME, 'fonts'), join(homedir(), '.fonts'), join(homedir(), 'Library/Fonts')];
  const windows = WINDIR ? [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')] : [];
  const names = ['/usr/share/fonts', '/usr/local/share/fonts', '/Library/Fonts', ...own, ...windows].flatMap(
    (folder) => {
      try {
        return readdirSync(folder, { recursive: true, encoding: 'utf8' });
      } catch {
        return [];
      }
    },
  );
  return names.sort().join('\n');
}
