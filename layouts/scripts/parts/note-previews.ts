import { all, linkOf } from './dom.ts';
import { standsInMargin } from './margin-notes.ts';
import { noteOf, referenceOf } from './note-references.ts';
import { type Preview, setUpPreviews } from './previews.ts';

/** A note in the margin or at the foot of a slide is already visible, so it is highlighted and not previewed. */
function isInSight(note: HTMLElement): boolean {
  const { top, bottom } = note.getBoundingClientRect();
  return Boolean(standsInMargin(note) || note.closest('.footnotes-slide')) && top >= 0 && bottom <= innerHeight;
}

function previewOf(reference: HTMLElement): Preview | undefined {
  const note = noteOf(reference);
  if (!note || isInSight(note)) return note && { inSight: note };
  const copy = note.cloneNode(true) as HTMLElement;
  for (const extra of all('.footnote-back, button', copy)) extra.remove();
  for (const element of all('[id]:not(svg, svg *)', copy)) element.removeAttribute('id');
  return { nodes: [...copy.childNodes] };
}

export const setUpNotePreviews = (): void =>
  setUpPreviews({
    id: 'composer:note-preview',
    referenceOf,
    previewOf,
    onFirstTap: true,
    isWayBack: (event) => linkOf(event)?.matches('.footnote-back') ?? false,
  });
