import { withStorage } from './storage.ts';

const KEY = 'composer:announcement';
const REMEMBERED = 20;

/** Hides an announcement that the reader has closed. `id` changes with its text. */
export function keepAnnouncement(id: string): void {
  const closed = withStorage(() => localStorage.getItem(KEY))?.split(' ') ?? [];
  const hide = (): void => document.documentElement.classList.add('announcement-closed');
  if (closed.includes(id)) hide();
  addEventListener('click', ({ target }) => {
    if (!(target instanceof Element && target.matches('.announcement-close'))) return;
    hide();
    withStorage(() => localStorage.setItem(KEY, [id, ...closed].slice(0, REMEMBERED).join(' ')));
  });
}
