import { all, leadsHere, linkOf } from './dom.ts';

const HEIGHT = '--composer-top';

function setUpDropdown(dropdown: HTMLDetailsElement): void {
  const [summary, list] = all(':scope > *', dropdown);
  for (const type of ['click', 'focusin']) {
    document.addEventListener(type, (event) => {
      const outside = !dropdown.contains(event.target as Node);
      // In the narrow menu a submenu covers nothing, and closing it would move the next entry from under the finger.
      if (!dropdown.closest(':popover-open') && (outside || (type === 'click' && linkOf(event)))) dropdown.open = false;
    });
  }
  dropdown.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    dropdown.open = false;
    summary?.focus();
  });
  dropdown.addEventListener('toggle', () => {
    if (!list) return;
    list.classList.remove('drops-back');
    const { left, right } = list.getBoundingClientRect();
    list.classList.toggle('drops-back', left < 0 || right > document.documentElement.clientWidth);
  });
}

export function setUpTopBar(): void {
  const bar = document.querySelector<HTMLElement>('.top-bar');
  if (!bar) return;
  // A long menu wraps, which changes the offset of all that sits below the bar. Setting that variable restyles the
  // whole page.
  const measure = (): void => {
    const style = getComputedStyle(document.documentElement);
    const isKnown = style.getPropertyValue(HEIGHT) === `${bar.offsetHeight / Number.parseFloat(style.fontSize)}rem`;
    if (!isKnown) document.documentElement.style.setProperty(HEIGHT, `${bar.offsetHeight}px`);
  };
  measure();
  new ResizeObserver(measure).observe(bar);

  all<HTMLDetailsElement>('.menu-bar > li > details').forEach(setUpDropdown);
  // Many pages share one menu's HTML, so the current entry is marked in the browser.
  for (const link of all<HTMLAnchorElement>('.menu-bar a, .menu-side a'))
    if (leadsHere(link) && !link.hash) link.ariaCurrent = 'page';
}
