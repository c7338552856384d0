import { all } from './dom.ts';
import { withStorage } from './storage.ts';

const CHOSEN = 'composer:tabs';
/** The latest first. */
const chosenTitles = (): string[] => withStorage(() => JSON.parse(sessionStorage[CHOSEN])) ?? [];

const titleOf = (tab: Element): string => tab.textContent?.trim() ?? '';

const tabsBeside = (tab: HTMLElement): HTMLElement[] => all(':scope > [role=tab]', tab.parentElement ?? tab);

/** Shows the panel of one tab, and hides the others of its set. */
export function selectTab(chosen: HTMLElement): void {
  for (const tab of tabsBeside(chosen)) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    const panel = document.getElementById(`${tab.id}:panel`);
    panel?.classList.toggle('tab-hidden', tab !== chosen);
    // So the browser's find can look into it.
    if (tab !== chosen && 'onbeforematch' in tab) panel?.setAttribute('hidden', 'until-found');
    else panel?.removeAttribute('hidden');
  }
}

function choose(tab: HTMLElement): void {
  const { top } = tab.getBoundingClientRect();
  for (const other of all('.tab-list > [role=tab]')) if (titleOf(other) === titleOf(tab)) selectTab(other);
  selectTab(tab);
  withStorage(() => sessionStorage.setItem(CHOSEN, JSON.stringify([titleOf(tab), ...chosenTitles()].slice(0, 20))));
  // Sets further up may have changed in height; the tab stays under the pointer.
  scrollBy(0, tab.getBoundingClientRect().top - top);
  tab.focus();
}

function onKey(event: KeyboardEvent, tab: HTMLElement): void {
  const tabs = tabsBeside(tab);
  const index = tabs.indexOf(tab);
  const step = document.dir === 'rtl' ? -1 : 1;
  const to = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: -1 }[event.key];
  if (to === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  event.stopPropagation();
  choose(tabs.at(to % tabs.length) ?? tab);
}

export function setUpTabs(): void {
  const chosen = chosenTitles();
  for (const set of all('.tabs')) {
    const tabs = all(':scope > .tab-title', set);
    if (!tabs[0]) continue;
    const list = Object.assign(document.createElement('div'), { className: 'tab-list', role: 'tablist' });
    tabs[0].before(list);
    for (const tab of tabs) {
      const panel = tab.nextElementSibling as HTMLElement;
      Object.assign(panel, { id: `${tab.id}:panel`, role: 'tabpanel', tabIndex: 0 });
      panel.setAttribute('aria-labelledby', tab.id);
      panel.dataset.title = titleOf(tab);
      tab.role = 'tab';
      tab.setAttribute('aria-controls', panel.id);
      tab.addEventListener('click', () => choose(tab));
      tab.addEventListener('keydown', (event) => onKey(event, tab));
      panel.addEventListener('beforematch', () => selectTab(tab));
      list.append(tab);
    }
    selectTab(chosen.map((title) => tabs.find((tab) => titleOf(tab) === title)).find(Boolean) ?? tabs[0]);
  }
}
