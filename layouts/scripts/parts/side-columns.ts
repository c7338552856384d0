import { all, linkOf, targetOf } from './dom.ts';
import { TREE_RESTORED } from './tree-memory.ts';

/** Scrolls a side column to a link that is out of its sight. `scrollIntoView` would move the page too. */
function keepInSight(link: HTMLElement): void {
  const box = link.closest('.side-body');
  if (!box) return;
  const [outer, inner] = [box.getBoundingClientRect(), link.getBoundingClientRect()];
  // After a click in the tree it is not scrolled, even if the link is at its edge.
  const margin = link.closest('.tree') ? 0 : 48;
  if (inner.top < outer.top + margin || inner.bottom > Math.min(outer.bottom, innerHeight) - margin)
    box.scrollTop += inner.top - outer.top - outer.height / 2;
}

/** Marks the entry of the section that the reader is in. */
function follow(contents: HTMLElement): void {
  const entries = all<HTMLAnchorElement>('a', contents).flatMap((link) => {
    const heading = targetOf(link.hash);
    return heading ? [{ link, heading }] : [];
  });
  let marked: HTMLElement | undefined;

  function update(): void {
    const shown = entries.filter(({ heading }) => heading.checkVisibility?.() ?? true);
    const topOf = ({ heading }: { heading: HTMLElement }): number => heading.getBoundingClientRect().top;
    const line = (document.querySelector('.top-bar')?.clientHeight ?? 0) + 40;
    // The last sections of a page may never scroll to the top, so there the URL's fragment decides.
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    const asked = atEnd && shown.find((entry) => entry.link.hash === location.hash && topOf(entry) > 0);
    const current = asked || shown.findLast((entry) => topOf(entry) <= (atEnd ? innerHeight : line)) || shown[0];
    if (current?.link === marked) return;
    marked?.removeAttribute('aria-current');
    marked = current?.link;
    marked?.setAttribute('aria-current', 'location');
    if (marked) keepInSight(marked);
  }
  update();
  for (const type of ['scroll', 'resize', 'hashchange']) addEventListener(type, update, { passive: true });
}

export function setUpSideColumns(): void {
  all('.contents-side').forEach(follow);
  for (const side of all('.side')) {
    const showCurrent = (): void => all('[aria-current]', side).forEach(keepInSight);
    showCurrent();
    for (const type of ['toggle', TREE_RESTORED]) side.addEventListener(type, showCurrent);
  }
}

/** A drawer closes when a link in it is followed, when the focus leaves it, and when the layout turns wide. */
export function setUpDrawers(): void {
  const wide = document.querySelector<HTMLLinkElement | HTMLStyleElement>('[data-wide]')?.media ?? 'not all';
  for (const drawer of all('.side[popover], .top-menu')) {
    const close = (): void => void drawer.togglePopover(false);
    matchMedia(wide).addEventListener('change', close);
    drawer.addEventListener('click', (event) => linkOf(event) && close());
    drawer.addEventListener('focusout', ({ relatedTarget: next }) => {
      if (next instanceof Element && !drawer.contains(next) && !next.matches('[popovertarget]')) close();
    });
  }
}
