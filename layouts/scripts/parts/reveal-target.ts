import { leadsHere, linkOf, targetOf } from './dom.ts';
import { bestMatchIn } from './searched-words.ts';

/** Opens the folds and tabs around an element, and scrolls to it if that moved it. */
function open(target: HTMLElement | null | undefined, block: ScrollLogicalPosition): void {
  let opened = false;
  for (let at: HTMLElement | null | undefined = target; at; at = at.parentElement) {
    if (at instanceof HTMLDetailsElement && !at.open) {
      at.open = true;
      opened = true;
    }
    if (at.matches('.annotation[hidden]')) at.dispatchEvent(new Event('beforematch'));
    const tab = at.matches('.tab-hidden') ? document.getElementById(at.getAttribute('aria-labelledby') ?? '') : at;
    if (tab?.matches('.tab-title[aria-selected=false]')) {
      // As the browser's own find asks for it.
      document.getElementById(`${tab.id}:panel`)?.dispatchEvent(new Event('beforematch'));
      opened = true;
    }
  }
  if (opened) target?.scrollIntoView({ block });
}

function reveal(hash: string): void {
  const target = targetOf(hash);
  open(target, 'start');
  open(bestMatchIn(target), 'center');
}

export function revealTargets(): void {
  reveal(location.hash);
  addEventListener('hashchange', () => reveal(location.hash));
  // A link to the current fragment fires no `hashchange`, yet the reader may have closed its fold since.
  document.addEventListener('click', (event) => {
    const link = linkOf(event);
    if (link && !event.defaultPrevented && leadsHere(link) && link.hash === location.hash) reveal(link.hash);
  });
}
