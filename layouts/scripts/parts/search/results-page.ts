import { BATCH } from './find.ts';
import { Pace } from './pace.ts';
import { part, Session } from './session.ts';

const STEP = 2 * BATCH;

/** On `search.html` the search box fills the page itself, and the address follows the query. */
export function startResultsPage(form: HTMLFormElement, input: HTMLInputElement, view: HTMLElement): void {
  const pace = new Pace();
  const session = new Session(input, view);
  let count = STEP;

  const update = async (delay: number, shown = STEP): Promise<void> => {
    count = shown;
    const pages = await session.update(count, delay);
    if (!pages) return;
    input.ariaExpanded = String(pages.length > 0);
    const address = new URL(location.href);
    if (input.value) address.searchParams.set(input.name, input.value);
    else address.searchParams.delete(input.name);
    history.replaceState({ count }, '', address);
  };

  input.addEventListener('input', (event) => update(pace.pauseAfter(event)));
  input.addEventListener('keydown', (event) => event.isComposing || session.steer(event));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    update(0);
  });
  part(view, '.search-more').addEventListener('click', async () => {
    count += STEP;
    history.replaceState({ count }, '');
    (await session.update(count))?.[count - STEP]?.focus();
  });
  input.value ||= new URLSearchParams(location.search).get(input.name) ?? '';
  update(0, history.state?.count);
}
