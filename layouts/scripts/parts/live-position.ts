// Keeps the scroll position, open folds and selected tabs across a live reload.
import { withStorage } from './storage.ts';

interface Place {
  top: number;
  /** The scroll positions of the side columns. */
  columns: number[];
  /** Only the folds that the reader has toggled, so that an edit to a fold's default state still shows. */
  folds: [name: string, open: boolean][];
  tabs: string[];
}

const KEY = 'composer:place';

/** Named by their text and not by position, since the edit may have added others. */
function named<T extends HTMLElement>(selector: string, label: (element: T) => Element | null): Map<string, T> {
  const counts = new Map<string, number>();
  return new Map(
    [...document.querySelectorAll<T>(selector)].map((element) => {
      const text = label(element)?.textContent?.trim() ?? '';
      counts.set(text, (counts.get(text) ?? 0) + 1);
      return [`${counts.get(text)} ${text}`, element];
    }),
  );
}

const folds = (): Map<string, HTMLDetailsElement> =>
  // In the tree and in menus, the name of a fold stands before it.
  named('details', (fold) =>
    fold.firstElementChild?.textContent ? fold.firstElementChild : fold.previousElementSibling,
  );
const tabs = (): Map<string, HTMLElement> => named('[role=tab]', (tab) => tab);
const columns = (): Element[] => [...document.querySelectorAll('.side-body')];

function restore(place: Place): void {
  const [allFolds, allTabs] = [folds(), tabs()];
  for (const [name, open] of place.folds) allFolds.get(name)?.toggleAttribute('open', open);
  for (const tab of place.tabs.map((name) => allTabs.get(name))) if (tab?.ariaSelected === 'false') tab.click();
  for (const [index, column] of columns().entries()) column.scrollTop = place.columns[index] ?? 0;
  scrollTo({ top: place.top, behavior: 'instant' });
}

/** Restores the saved position, if any. Returns a function that reloads the page, or loads it from `address`. */
export function keepPosition(): (address?: string) => void {
  const asWritten = new Map([...folds().values()].map((fold) => [fold, fold.open]));
  let pending = withStorage((): Place | null => JSON.parse(sessionStorage.getItem(KEY) ?? 'null'));
  withStorage(() => sessionStorage.removeItem(KEY));
  // Once when the page's scripts have made its tabs, and again when images have their room and the browser has
  // jumped to the address's fragment.
  for (const event of ['DOMContentLoaded', 'load']) addEventListener(event, () => pending && restore(pending));
  addEventListener('pageshow', () => {
    if (pending) history.scrollRestoration = 'auto';
    pending = undefined;
  });

  return (address) => {
    const place: Place = pending ?? {
      top: scrollY,
      columns: columns().map(({ scrollTop }) => scrollTop),
      folds: [...folds()]
        .filter(([, fold]) => fold.open !== asWritten.get(fold))
        .map(([name, { open }]) => [name, open]),
      tabs: [...tabs()].filter(([, tab]) => tab.ariaSelected === 'true').map(([name]) => name),
    };
    withStorage(() => {
      sessionStorage.setItem(KEY, JSON.stringify(place));
      history.scrollRestoration = 'manual';
    });
    if (address) location.replace(address);
    else location.reload();
  };
}
