import { all } from './dom.ts';

/** Gives each heading a permalink for mouse users. Screen readers and copied text leave it out. */
export function addHeadingLinks(): void {
  for (const heading of all('.page-text .prose :is(h2, h3, h4, h5, h6)[id]:not(summary *, .box-title *, a *)')) {
    const link = document.createElement('a');
    const href = `#${encodeURIComponent(heading.id)}`;
    heading.prepend(Object.assign(link, { className: 'heading-link', href, tabIndex: -1, ariaHidden: 'true' }));
  }
}
