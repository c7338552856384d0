// Shows what a reference leads to while the reader points at it: a note, or the signature of a symbol.
import { linkOf } from './dom.ts';
import { placeBeside } from './popover.ts';

/** What to show, or an element that is visible already. */
export type Preview = { nodes: Node[] } | { inSight: HTMLElement };

interface Kind {
  id: string;
  referenceOf(event: Event): HTMLElement | undefined;
  previewOf(reference: HTMLElement): Preview | undefined | Promise<Preview | undefined>;
  /** The first tap previews, and the second follows. */
  onFirstTap?: boolean;
  /** A reader who follows such a link has just read what the preview would show. */
  isWayBack?(event: Event): boolean;
}

/** Milliseconds: long enough to pass over a reference, and to travel from it to the preview. */
const DELAY = { show: 120, hide: 300 };

export function setUpPreviews({ id, referenceOf, previewOf, onFirstTap, isWayBack }: Kind): void {
  const fields = { id, className: 'footnote-preview prose', role: 'tooltip', popover: 'manual' };
  const box = Object.assign(document.createElement('div'), fields);
  let shown: { reference: HTMLElement; inSight?: HTMLElement } | undefined;
  let timer: number | undefined;
  /** The reference under a finger, if it was not yet previewed. */
  let tapped: HTMLElement | undefined;
  let returning = false;

  function position(): void {
    if (shown && box.isConnected) placeBeside(box, shown.reference);
  }

  function hide(): void {
    clearTimeout(timer);
    shown?.reference.removeAttribute('aria-describedby');
    shown?.inSight?.classList.remove('is-previewed');
    shown = undefined;
    box.remove();
  }

  function fill(reference: HTMLElement, preview: Preview | undefined): void {
    if (!preview || shown?.reference !== reference) return;
    reference.setAttribute('aria-describedby', ('inSight' in preview ? preview.inSight : box).id);
    if ('inSight' in preview) {
      shown.inSight = preview.inSight;
      preview.inSight.classList.add('is-previewed');
      return;
    }
    box.replaceChildren(...preview.nodes);
    document.body.append(box);
    box.showPopover();
    position();
  }

  function show(reference: HTMLElement): void {
    clearTimeout(timer);
    if (shown?.reference === reference) return;
    hide();
    shown = { reference };
    const preview = previewOf(reference);
    if (preview instanceof Promise) void preview.then((loaded) => fill(reference, loaded));
    else fill(reference, preview);
  }

  function later(action: () => void, delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  }

  const isInBox = ({ target }: Event): boolean => box.contains(target as Node);
  document.addEventListener('pointerover', (event) => {
    if (event.pointerType === 'touch') return;
    const reference = referenceOf(event);
    if (reference) later(() => show(reference), DELAY.show);
    else if (isInBox(event) || shown?.reference === document.activeElement) clearTimeout(timer);
    else later(hide, DELAY.hide);
  });
  document.addEventListener('pointerdown', (event) => {
    const reference = referenceOf(event);
    tapped = onFirstTap && event.pointerType === 'touch' && reference !== shown?.reference ? reference : undefined;
    if (!reference && !isInBox(event)) hide();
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
    if (reference && !returning) show(reference);
    else if (!isInBox(event)) hide();
    returning = isWayBack?.(event) ?? false;
  });
  document.addEventListener('focusout', ({ target, relatedTarget }) => {
    if (target === shown?.reference && !relatedTarget && !box.matches(':hover')) hide();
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
