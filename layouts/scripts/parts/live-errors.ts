import type { ShownError } from '../../../plugins/model/live.ts';

const ID = 'composer:errors';
const MONOSPACE = 'font:14px/1.5 ui-monospace,monospace;white-space:pre-wrap;';

/** Uses inline styles and a reset, since the page's own styles may be what is broken. */
function element(tag: string, style: string, ...content: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.style.cssText = `all:revert;${style}`;
  made.append(...content);
  return made;
}

function entry({ place, message, source, hint }: ShownError): HTMLElement {
  const code = `${MONOSPACE}margin:.5em 0;padding:.6em .8em;border-radius:6px;background:#0d0f12`;
  return element(
    'div',
    'margin-top:1.25em',
    element('div', `${MONOSPACE}color:#9ec5fe`, place),
    element('div', '', message),
    source ? element('pre', code, source) : '',
    hint ? element('div', 'color:#adb5bd', `hint: ${hint}`) : '',
  );
}

/**
 * Shows the errors in an overlay, or removes it if there are none. Errors that the reader has dismissed stay hidden.
 */
export function showErrors(errors: ShownError[]): void {
  const shown = document.getElementById(ID);
  if (shown?.dataset.errors === JSON.stringify(errors)) return;
  shown?.remove();
  if (errors.length === 0) return;
  const close = element('button', 'float:right;font:inherit;cursor:pointer', 'Close');
  const dialog = element(
    'dialog',
    `width:min(46rem,100vw - 2rem);box-sizing:border-box;margin-top:10vh;max-height:80vh;padding:1.5rem;border:0;
    border-top:4px solid #ea868f;border-radius:8px;outline:0;box-shadow:0 0 0 100vmax #0009;background:#1c1f24;
    color:#f1f3f5;color-scheme:dark;font:16px/1.5 system-ui,sans-serif;overflow-wrap:anywhere`,
    close,
    element('h2', 'margin:0;font-size:1.2em', 'The site has errors'),
    ...errors.map(entry),
    element('p', 'margin:1.25em 0 0;color:#adb5bd', 'Save a fix, and this goes away.'),
  ) as HTMLDialogElement;
  Object.assign(dialog, { id: ID, lang: 'en', dir: 'ltr', role: 'alertdialog', ariaLabel: 'The site has errors' });
  dialog.dataset.errors = JSON.stringify(errors);
  close.addEventListener('click', () => dialog.close());
  document.body.append(dialog);
  dialog.showModal();
}
