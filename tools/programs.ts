// The programs that tests need, and where this machine has them.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

export interface Program {
  name: string;
  /** The environment variable that gives its path. */
  variable: string;
  /** Its names on the PATH. */
  commands: string[];
  /** Where else it usually is. */
  places?(): string[];
  /** The Debian packages to install, then what to try on systems that lack those. */
  packages: [string, ...string[]];
  /** A shell command for a system without apt. */
  otherInstaller?: string;
}

const HEADLESS_SHELL = 'chromium-headless-shell';

export const PROGRAMS = {
  chromium: {
    name: 'Chromium or Chrome',
    variable: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    places: () => [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      createRequire(import.meta.url)('playwright-core').chromium.executablePath(),
    ],
    packages: [`chromium ${HEADLESS_SHELL}`, 'chromium'],
    otherInstaller: 'npx playwright-core install chromium',
  },
  firefox: {
    name: 'Firefox',
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    places: () => [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    packages: ['firefox-esr', 'firefox'],
  },
  poppler: { name: 'Poppler', variable: 'PDFTOTEXT_PATH', commands: ['pdftotext'], packages: ['poppler-utils'] },
  epubcheck: { name: 'EPUBCheck', variable: 'EPUBCHECK_PATH', commands: ['epubcheck'], packages: ['epubcheck'] },
  pandoc: { name: 'Pandoc', variable: 'PANDOC_PATH', commands: ['pandoc'], packages: ['pandoc'] },
  xmllint: { name: 'xmllint', variable: 'XMLLINT_PATH', commands: ['xmllint'], packages: ['libxml2-utils'] },
} satisfies Record<string, Program>;

const onPath = (...commands: string[]): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((dir) => commands.flatMap((name) => [join(dir, name), join(dir, `${name}.exe`)]))
    .find(existsSync);

export const findProgram = ({ variable, commands, places }: Program): string | undefined =>
  [process.env[variable] ?? ''].find(existsSync) ?? onPath(...commands) ?? places?.().find(existsSync);

/** Fails, with what to install, if the machine lacks the program. */
export function programPath(program: Program): string {
  const found = findProgram(program);
  if (found) return found;
  const { name, packages, variable } = program;
  throw new Error(`This needs ${name}. Install it (on Debian: apt-get install ${packages[0]}), or set ${variable}.`);
}

/** The same engine without its windows, if the machine has it. That takes half the time to open a page. */
export const lightChromium = (): string => onPath(HEADLESS_SHELL) ?? programPath(PROGRAMS.chromium);
