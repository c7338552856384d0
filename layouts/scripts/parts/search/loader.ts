// The part of search that every page loads. The rest waits until the reader starts a search.

const isTyping = (target: EventTarget | undefined): boolean =>
  target instanceof HTMLElement &&
  (target.isContentEditable || target.matches('input:not([type=checkbox], [type=radio]), textarea, select'));

export function setUpSearchBox(): void {
  const form = document.querySelector<HTMLFormElement>('form.search');
  const input = form?.querySelector<HTMLInputElement>('.search-input');
  if (!form || !input) return;

  document.addEventListener('keydown', (event) => {
    const { key, ctrlKey, metaKey } = event;
    if (!(ctrlKey || metaKey ? key === 'k' : key === '/' && !isTyping(event.composedPath()[0]))) return;
    event.preventDefault();
    input.focus();
    input.select();
  });

  const src = form.dataset.script;
  if (!src) return;
  let script: HTMLScriptElement | undefined;
  const load = (): void => {
    if (script?.isConnected) return;
    script = document.head.appendChild(Object.assign(document.createElement('script'), { src }));
    // If loading fails, the next keystroke tries again.
    script.addEventListener('error', () => script?.remove());
  };
  for (const type of ['focus', 'input']) input.addEventListener(type, load);
  if (document.activeElement === input || document.querySelector('.search-page')) load();
}
