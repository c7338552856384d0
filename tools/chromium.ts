import { chromium } from 'playwright-core';
import { ensureProgram, installWithApt, onPath } from './programs.ts';

const SHELL = 'chromium-headless-shell';

/** The path of a Chromium or Chrome, installed first if the machine has none. */
export const ensureChromium = (): string =>
  ensureProgram({
    name: 'Chromium or Chrome',
    variable: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      chromium.executablePath(),
    ],
    installers: [
      installWithApt(`chromium ${SHELL}`),
      installWithApt('chromium'),
      'npx playwright-core install chromium',
    ],
  });

/** The same engine without its windows, if the machine has it. That takes half the time to open a page. */
export const lightChromium = (): string => onPath(SHELL) ?? ensureChromium();
