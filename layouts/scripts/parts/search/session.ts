import { withCount } from '../../../../config/plural.ts';
import { strings } from '../strings.ts';
import { Connection } from './connection.ts';
import type { Results } from './find.ts';
import { ResultList } from './list.ts';

const NOTHING: Results = { pages: [], total: 0, terms: new Set() };

export function part<Found extends HTMLElement>(parent: Element, selector: string): Found {
  const found = parent.querySelector<Found>(selector);
  if (!found) throw new Error(`The search layout has no ${selector}`);
  return found;
}

function summary(query: string, total: number): string {
  const pattern = [strings.search_none, strings.search_one][total] ?? strings.search_many;
  return withCount(pattern, total, document.documentElement.lang || 'en').replace('<query>', () => query.trim());
}

/** Keeps a list of results, and the line that sums them up, in step with an input. */
export class Session {
  readonly list: ResultList;
  private readonly connection: Connection;
  private readonly status: HTMLElement;
  private readonly more: HTMLElement;
  private turn = 0;

  constructor(
    private readonly input: HTMLInputElement,
    view: HTMLElement,
  ) {
    const root = new URL(document.documentElement.dataset.root || './', document.baseURI);
    this.connection = new Connection(root);
    this.list = new ResultList(part(view, '[role=listbox]'), input, root);
    this.status = part(view, '[role=status]');
    this.more = part(view, '.search-more');
  }

  /** Shows this many pages and returns the first option of each, or nothing if a newer query has taken over. */
  async update(count: number, delay = 0): Promise<HTMLElement[] | undefined> {
    const turn = ++this.turn;
    const query = this.input.value;
    const isEmpty = query.trim() === '';
    const pause = new Promise((resolve) => setTimeout(resolve, delay));
    const wanted = async (): Promise<void> => {
      await pause;
      if (turn !== this.turn) throw new Error('The query has changed');
    };
    this.list.choose(undefined);
    this.list.listbox.ariaBusy = 'true';
    if (this.list.listbox.hidden) this.status.textContent = strings.search_busy;

    const results = isEmpty ? NOTHING : await this.connection.search(query, count, wanted).catch(() => undefined);
    if (turn !== this.turn) return undefined;
    if (!results) this.status.textContent = strings.search_failed;
    else this.status.textContent = isEmpty ? '' : summary(query, results.total);
    this.more.hidden = (results?.total ?? 0) <= count;
    this.list.listbox.ariaBusy = 'false';
    return this.list.show(results ?? NOTHING);
  }

  /** Arrows choose a result and Enter follows it. With none chosen, Enter submits the form. */
  steer(event: KeyboardEvent): void {
    const { chosen } = this.list;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') this.list.move(event.key === 'ArrowDown' ? 1 : -1);
    else if (event.key === 'Enter' && chosen) chosen.click();
    else return;
    event.preventDefault();
  }
}
