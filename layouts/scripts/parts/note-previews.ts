import { all, linkOf } from './dom.ts';
import { standsInMargin } from './margin-notes.ts';
import { noteOf, referenceOf } from './note-references.ts';
import { placeBeside } from './popover.ts';

/** Milliseconds: long enough to pass over a reference, and to travel from it to the preview. */
const DELAY = { show: 120, hide: 300 };

const preview = Object.assign(document.createElement('div'), {
  id: 'composer:note-preview',
  className: 'footnote-preview prose',
  role: 'tooltip',
  popover: 'manual',
});
let shown: { reference: HTMLElement; note: HTMLElement } | undefined;
let timer: number | undefined;

/** A note in the margin or at the foot of a slide is already visible, so it is highlighted and not previewed. */
function isInSight(note: HTMLElement): boolean {
  const { top, bottom } = note.getBoundingClientRect();
  return Boolean(standsInMargin(note) || note.closest('.footnotes-slide')) && top >= 0 && bottom <= innerHeight;
}

function position(): void {
  if (shown && preview.isConnected) placeBeside(preview, shown.reference);
}

function hide(): void {
  clearTimeout(timer);
  shown?.reference.removeAttribute('aria-describedby');
  shown?.note.classList.remove('is-previewed');
  shown = undefined;
  preview.remove();
}

function show(reference: HTMLElement): void {
  clearTimeout(timer);
  const note = noteOf(reference);
  if (!note || shown?.reference === reference) return;
  hide();
  shown = { reference, note };
  const inSight = isInSight(note);
  reference.setAttribute('aria-describedby', (inSight ? note : preview).id);
  note.classList.toggle('is-previewed', inSight);
  if (inSight) return;

  preview.replaceChildren(...note.cloneNode(true).childNodes);
  for (const extra of all('.footnote-back, button', preview)) extra.remove();
  for (const element of all('[id]:not(svg, svg *)', preview)) element.removeAttribute('id');
  document.body.append(preview);
  preview.showPopover();
  position();
}

function later(action: () => void, delay: number): void {
  clearTimeout(timer);
  timer = setTimeout(action, delay);
}

function followPointer(event: PointerEvent): void {
  if (event.pointerType === 'touch') return;
  const reference = referenceOf(event);
  if (reference) later(() => show(reference), DELAY.show);
  else if (preview.contains(event.target as Node) || shown?.reference === document.activeElement) clearTimeout(timer);
  else later(hide, DELAY.hide);
}

export function setUpPreviews(): void {
  /** The reference under a finger, if it was not yet previewed. The first tap previews, and the second follows. */
  let tapped: HTMLElement | undefined;
  let returning = false;

  document.addEventListener('pointerover', followPointer);
  document.addEventListener('pointerdown', (event) => {
    const reference = referenceOf(event);
    tapped = event.pointerType === 'touch' && reference !== shown?.reference ? reference : undefined;
    if (!reference && !preview.contains(event.target as Node)) hide();
  });
  document.addEventListener('click', (event) => {
    if (tapped && tapped === referenceOf(event)) {
      event.preventDefault();
      show(tapped);
    } else if (linkOf(event) ?? referenceOf(event)) later(hide, 0);
    tapped = undefined;
  });
  document.addEventListener('focusin', (event) => {
    const reference = referenceOf(event);
    // A reader who follows a back-link has just read the note, and needs no preview.
    if (reference && !returning) show(reference);
    else if (!preview.contains(event.target as Node)) hide();
    returning = linkOf(event)?.matches('.footnote-back') ?? false;
  });
  document.addEventListener('focusout', ({ target, relatedTarget }) => {
    if (target === shown?.reference && !relatedTarget && !preview.matches(':hover')) hide();
  });
  const dismiss = (event: KeyboardEvent): void => {
    if (event.key === 'Tab') returning = false;
    if (event.key !== 'Escape' || !shown) return;
    event.stopPropagation();
    hide();
  };
  addEventListener('keydown', dismiss, { capture: true });
  addEventListener('scroll', position, { passive: true, capture: true });
  addEventListener('resize', position);
}
