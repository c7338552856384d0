import { withStorage } from './storage.ts';

const KEY = 'composer:color-mode';
const SYSTEM_IS_DARK = '(prefers-color-scheme: dark)';

const systemMode = (): string => (matchMedia(SYSTEM_IS_DARK).matches ? 'dark' : 'light');

/** The reader's choice, or else the system's. A site with a fixed mode has set it in its HTML. */
export function startColorMode(): void {
  document.documentElement.dataset.bsTheme ??= withStorage(() => localStorage.getItem(KEY)) ?? systemMode();
}

export function setUpColorSwitch(): void {
  const button = document.querySelector('.color-switch');
  if (!button) return;
  const root = document.documentElement;
  let chosen = root.dataset.bsTheme !== systemMode();
  button.addEventListener('click', () => {
    const mode = root.dataset.bsTheme === 'dark' ? 'light' : 'dark';
    root.dataset.bsTheme = mode;
    // Choosing the system's mode clears the stored choice, so the page follows the system again.
    chosen = mode !== systemMode();
    withStorage(() => (chosen ? localStorage.setItem(KEY, mode) : localStorage.removeItem(KEY)));
  });
  matchMedia(SYSTEM_IS_DARK).addEventListener('change', () => {
    if (!chosen) root.dataset.bsTheme = systemMode();
  });
  addEventListener('storage', ({ key, newValue }) => {
    if (key !== KEY) return;
    chosen = newValue !== null;
    root.dataset.bsTheme = newValue ?? systemMode();
  });
}
