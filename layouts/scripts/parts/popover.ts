/** Pixels kept free beside the anchor and at the edges of the window. */
const CLEARANCE = 8;

/** Puts an open popover under its anchor, or over it if there is more room, and within the window. */
export function placeBeside(popover: HTMLElement, anchor: HTMLElement): void {
  const { top, bottom, left, width } = anchor.getBoundingClientRect();
  const barEnd = document.querySelector('.top-bar')?.getBoundingClientRect().bottom ?? 0;
  // It goes out of sight with its anchor, and never covers the bar.
  popover.style.visibility = bottom < barEnd ? 'hidden' : '';
  const [above, below] = [top - barEnd - 2 * CLEARANCE, innerHeight - bottom - 2 * CLEARANCE];
  const isBelow = below >= Math.min(popover.scrollHeight, above);
  popover.style.maxHeight = `${isBelow ? below : above}px`;
  const furthest = document.documentElement.clientWidth - popover.offsetWidth - CLEARANCE;
  popover.style.left = `${Math.max(CLEARANCE, Math.min(left + (width - popover.offsetWidth) / 2, furthest))}px`;
  popover.style.top = `${isBelow ? bottom + CLEARANCE : top - CLEARANCE - popover.offsetHeight}px`;
}
