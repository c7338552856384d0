import { storeSearchedWords } from '../searched-words.ts';
import { excerpt, marked } from './excerpt.ts';
import type { Results } from './find.ts';
import type { Unit } from './store.ts';

function element(tag: string, className: string, children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function addressOf({ url, id }: Unit, root: URL): string {
  const address = new URL(url, root);
  // On `file:` URLs no server maps a folder to its index.html.
  if (address.protocol === 'file:' && address.pathname.endsWith('/')) address.pathname += 'index.html';
  address.hash = encodeURIComponent(id);
  return address.href;
}

function option(unit: Unit, isFirst: boolean, terms: Set<string>, root: URL): HTMLElement {
  const { title, trail, heading, text } = unit;
  const lines = [element('span', isFirst ? 'search-title' : 'visually-hidden', marked(title, terms))];
  if (isFirst && trail.length > 0) lines.push(element('span', 'search-trail', [trail.join(' › ')]));
  if (heading && !(isFirst && heading === title)) lines.push(element('span', 'search-heading', marked(heading, terms)));
  if (text) lines.push(element('span', 'search-excerpt', marked(excerpt(text, terms), terms)));
  for (const line of lines) line.dir = 'auto';
  const link = element(
    'a',
    'search-result',
    lines.flatMap((line) => [line, ' ']),
  );
  link.addEventListener('click', () =>
    storeSearchedWords([...link.querySelectorAll('.search-excerpt mark')].map((mark) => mark.textContent)),
  );
  return Object.assign(link, { href: addressOf(unit, root), role: 'option', ariaSelected: 'false' });
}

/** The listbox of results. The focus stays in the input, which names the chosen one. */
export class ResultList {
  private options: HTMLElement[] = [];
  chosen: HTMLElement | undefined;

  constructor(
    readonly listbox: HTMLElement,
    private readonly input: HTMLInputElement,
    private readonly root: URL,
  ) {
    input.setAttribute('aria-controls', listbox.id);
  }

  /** Gives the first option of each page. */
  show({ pages, terms }: Results): HTMLElement[] {
    this.choose(undefined);
    const groups = pages.map((units) => units.map((unit, index) => option(unit, index === 0, terms, this.root)));
    this.options = groups.flat();
    for (const [index, one] of this.options.entries()) one.id = `${this.listbox.id}-${index}`;
    this.listbox.replaceChildren(
      ...groups.map((options, index) =>
        Object.assign(element('div', 'search-group', options), { role: 'group', ariaLabel: pages[index]?.[0]?.title }),
      ),
    );
    this.listbox.hidden = pages.length === 0;
    this.listbox.scrollTop = 0;
    return groups.flatMap((options) => options.slice(0, 1));
  }

  /** Wraps around at both ends. */
  move(step: 1 | -1): void {
    const from = this.chosen ? this.options.indexOf(this.chosen) : Math.min(0, -step);
    this.choose(this.options.at((from + step) % this.options.length));
  }

  choose(one: HTMLElement | undefined): void {
    if (this.chosen) this.chosen.ariaSelected = 'false';
    this.chosen = one;
    this.input.removeAttribute('aria-activedescendant');
    if (!one) return;
    one.ariaSelected = 'true';
    this.input.setAttribute('aria-activedescendant', one.id);
    one.scrollIntoView({ block: 'nearest' });
  }
}
