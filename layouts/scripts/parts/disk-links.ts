import { linkOf } from './dom.ts';

/** On disk there is no server to turn `folder/` into `folder/index.html`. */
export function fixDiskLinks(): void {
  if (location.protocol !== 'file:') return;
  const fix = (event: Event): void => {
    const link = linkOf(event);
    if (link?.protocol === 'file:' && link.pathname.endsWith('/')) link.pathname += 'index.html';
  };
  for (const type of ['click', 'pointerdown']) document.addEventListener(type, fix, { capture: true });
}
