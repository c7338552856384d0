import { all, targetOf } from './dom.ts';

const REFERENCE = ':is([role=doc-noteref], [role=doc-biblioref])[href^="#"], .footnote-ref > [data-href]';

/**
 * The note reference that an event happened in, if its note is on this page. References in excerpts lead to another
 * page.
 */
export function referenceOf({ target }: Event): HTMLElement | undefined {
  const reference = target instanceof Element ? target.closest<HTMLElement>(REFERENCE) : null;
  return reference && !reference.closest('.footnote-preview') ? reference : undefined;
}

export const noteOf = (reference: HTMLElement): HTMLElement | undefined =>
  targetOf(reference.dataset.href ?? reference.getAttribute('href') ?? '');

/**
 * Screen readers offer no link inside the title of a fold or tab. There the number stays for the pointer, and the
 * keyboard gets a link of its own after the title.
 */
export function unnestReferences(): void {
  for (const reference of all<HTMLAnchorElement>(':is(summary, [role=tab]) [role=doc-noteref]').reverse()) {
    const link = reference.cloneNode() as HTMLAnchorElement;
    Object.assign(link, { className: 'visually-hidden-focusable', textContent: reference.ariaLabel });
    link.removeAttribute('id');
    reference.closest('summary, [role=tablist]')?.after(link);
    reference.dataset.href = reference.getAttribute('href') ?? '';
    for (const name of ['href', 'role', 'aria-label']) reference.removeAttribute(name);
  }
  document.addEventListener('click', (event) => {
    const href = referenceOf(event)?.dataset.href;
    if (!href || event.defaultPrevented) return;
    event.preventDefault();
    location.assign(href);
  });
}

/** Highlights the back-link that returns to the reference that the reader came from. */
export function markBackLink(): void {
  document.addEventListener('click', (event) => {
    const reference = referenceOf(event);
    const note = reference && noteOf(reference);
    const links = note ? all('.footnote-back', note) : [];
    for (const link of links)
      link.classList.toggle('is-way-back', links.length > 1 && link.getAttribute('href') === `#${reference?.id}`);
  });
}
