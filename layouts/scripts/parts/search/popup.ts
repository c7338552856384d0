import { BATCH } from './find.ts';
import { Pace } from './pace.ts';
import { part, Session } from './session.ts';

/** Results in a panel under the search box. */
export function startPopup(form: HTMLFormElement, input: HTMLInputElement): void {
  const panel = part(form, '.search-panel');
  const pace = new Pace();
  const session = new Session(input, panel);

  const setOpen = (open: boolean): void => {
    panel.hidden = !open || input.value.trim() === '';
    input.ariaExpanded = String(!panel.hidden && !session.list.listbox.hidden);
    if (panel.hidden) session.list.choose(undefined);
  };
  const update = async (event?: Event): Promise<void> => {
    setOpen(form.contains(document.activeElement));
    if (!(await session.update(BATCH, pace.pauseAfter(event)))) return;
    for (const link of panel.querySelectorAll('a')) link.tabIndex = -1;
    setOpen(!panel.hidden);
  };

  input.addEventListener('input', update);
  for (const type of ['focus', 'click']) input.addEventListener(type, () => setOpen(true));
  input.addEventListener('keydown', (event) => {
    // During IME composition, these keys belong to the input method.
    if (event.isComposing) return;
    if (event.key.startsWith('Arrow')) setOpen(true);
    session.steer(event);
  });
  form.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.isComposing) return;
    if (input.value === '') input.blur();
    if (panel.hidden) return;
    // Escape would also clear the input. That is left to a second press.
    event.preventDefault();
    input.focus();
    setOpen(false);
  });
  form.addEventListener('focusout', ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && form.contains(relatedTarget))) setOpen(false);
  });
  // Safari gives no focus to a link, so pressing one would close the panel before the click.
  panel.addEventListener('mousedown', (event) => event.preventDefault());
  session.list.listbox.addEventListener('click', ({ ctrlKey, metaKey }) => {
    // A result on this very page loads nothing new, and the panel would cover it.
    if (!ctrlKey && !metaKey) input.blur();
  });
  update();
}
