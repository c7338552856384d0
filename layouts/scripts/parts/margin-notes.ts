import { all, targetOf } from './dom.ts';

/** Between two notes, in pixels. */
const GAP = 10;

export const standsInMargin = (note: Element): boolean => getComputedStyle(note).position === 'absolute';

/** The element that a note is aligned with: its first reference or, while that is hidden, the block that holds it. */
function anchorOf(note: HTMLElement): Element | null | undefined {
  const reference = targetOf(all<HTMLAnchorElement>('.footnote-back', note)[0]?.hash ?? '');
  const isInText = reference?.checkVisibility?.() !== false && !reference?.closest('.footnotes');
  return (isInText && reference) || note.closest('.footnotes')?.previousElementSibling;
}

function arrange(column: HTMLElement, notes: HTMLElement[]): void {
  if (!notes[0] || !standsInMargin(notes[0])) return;
  // All is measured before anything moves, so that the browser lays the page out once.
  const { top, height } = column.getBoundingClientRect();
  const textHeight = height - Number.parseFloat(getComputedStyle(column).paddingBottom);
  let free = 0;
  const tops = notes.map((note) => {
    const level = Math.max(free, (anchorOf(note)?.getBoundingClientRect().top ?? top) - top + 4);
    free = level + note.offsetHeight + GAP;
    return level;
  });
  for (const [index, note] of notes.entries()) note.style.setProperty('--note-top', `${tops[index]}px`);
  column.style.setProperty('--margin-overhang', `${Math.max(0, free - textHeight)}px`);
}

export function placeMarginNotes(): void {
  for (const column of all(':has(> .footnotes-margin)')) {
    const notes = all(':scope > .footnotes-margin > ol > li', column);
    const update = (): void => arrange(column, notes);
    column.classList.add('has-placed-notes');
    update();
    const observer = new ResizeObserver(update);
    for (const element of [column, ...notes]) observer.observe(element);
  }
}
