// Keeps the sidebar's open sections and scroll position from page to page.
import { all } from './dom.ts';
import { withStorage } from './storage.ts';

/** Sent to the column, which then makes sure that the current page is in sight. */
export const TREE_RESTORED = 'composer:tree';

type Memory = [scrollTop: number, openSections: string[]];

/** A section is known by its label and those above it, since a large tree differs from page to page. */
const nameOf = (section: Element | null | undefined): string =>
  section ? `${nameOf(section.parentElement?.closest('details'))}/${section.previousElementSibling?.textContent}` : '';

function keep(column: HTMLElement): void {
  // Several sites may share a host, and each tab of one has a column of its own.
  const site = new URL(document.documentElement.dataset.root ?? '', document.baseURI);
  const key = `composer:tree ${site} ${column.querySelector('.tree-branch > *')?.textContent}`;
  const sections = all<HTMLDetailsElement>('.tree details', column);
  const [top, open] = withStorage((): Memory => JSON.parse(sessionStorage[key])) ?? [0, []];
  for (const section of sections) section.open ||= open.includes(nameOf(section));
  column.scrollTop = top;
  column.parentElement?.dispatchEvent(new Event(TREE_RESTORED));

  addEventListener('pagehide', () => {
    const memory: Memory = [column.scrollTop, sections.filter((section) => section.open).map(nameOf)];
    withStorage(() => sessionStorage.setItem(key, JSON.stringify(memory)));
  });
}

export function keepTree(): void {
  let isDone = false;
  // Restores before each paint, until the browser has parsed the whole tree.
  const attempt = (): void => {
    if (isDone) return;
    isDone = document.readyState !== 'loading' || document.querySelector('main') !== null;
    if (isDone) all('.side-left > .side-body').forEach(keep);
    else requestAnimationFrame(attempt);
  };
  // Both events fire only after the style sheets have loaded, without which the column cannot scroll.
  requestAnimationFrame(attempt);
  addEventListener('DOMContentLoaded', attempt);
}
