// Shows code annotations as popovers. Each stays in its list, so the browser handles focus, Escape and nesting.
import { all, targetOf } from './parts/dom.ts';
import { placeBeside } from './parts/popover.ts';

/** The mark at which each item opens: the one last pressed, else its first. */
const marks = new Map<HTMLElement, HTMLElement>();

function placeOpenItems(): void {
  for (const [item, mark] of marks) if (item.matches(':popover-open')) placeBeside(item, mark);
}

function makeButton(link: HTMLAnchorElement, item: HTMLElement): HTMLElement {
  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    className: link.className,
    ariaLabel: link.ariaLabel,
    popoverTargetElement: item,
  });
  button.dataset.number = item.getAttribute('value') ?? '';
  button.addEventListener('click', () => marks.set(item, button));
  link.replaceWith(button);
  return button;
}

function makePopover(item: HTMLElement): void {
  item.popover = 'auto';
  // While it is closed, the browser's find can look into it.
  const setClosed = (isClosed: boolean): void => {
    if (isClosed && 'onbeforematch' in item) item.setAttribute('hidden', 'until-found');
    else item.removeAttribute('hidden');
  };
  setClosed(true);
  item.addEventListener('beforetoggle', (event) => setClosed((event as ToggleEvent).newState === 'closed'));
  item.addEventListener('beforematch', () => reveal(item));
  // The next frame is the first in which the item has a size, and is not yet painted.
  item.addEventListener('beforetoggle', () => requestAnimationFrame(placeOpenItems));
  item.addEventListener('toggle', () => marks.get(item)?.classList.toggle('is-open', item.matches(':popover-open')));
}

/** A link may lead into an item, which may lie in another. */
function reveal(target: HTMLElement | null | undefined): void {
  const item = target?.closest<HTMLElement>('.annotation[popover]');
  if (!item) return;
  reveal(item.parentElement);
  marks.get(item)?.scrollIntoView({ block: 'center' });
  if (!item.matches(':popover-open')) item.showPopover();
}

for (const link of all<HTMLAnchorElement>('a.annotation-mark')) {
  const item = targetOf(link.hash);
  // In an excerpt, the mark stays a link to the full page.
  if (!item?.matches('.annotation')) continue;
  const button = makeButton(link, item);
  if (marks.has(item)) continue;
  marks.set(item, button);
  makePopover(item);
}

reveal(targetOf(location.hash));
addEventListener('hashchange', () => reveal(targetOf(location.hash)));
addEventListener('scroll', placeOpenItems, { passive: true, capture: true });
addEventListener('resize', placeOpenItems);
