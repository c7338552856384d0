// The site that a build would write, as the comparison needs it.
import type { Build } from '../../compose/context.ts';
import { isSourcePage } from '../../compose/slots.ts';
import type { Page } from '../../graph/types.ts';
import { once } from '../../model/lazy.ts';
import { fillSlots } from '../../model/slot.ts';
import { titleHtml } from '../../model/title.ts';
import { joinPath } from '../../model/url.ts';
import type { Plan } from '../../pipeline/session.ts';
import { type Article, readArticle } from './article.ts';

export interface NewPage {
  output: string;
  /** Set for a page that is made from a file. */
  source?: { file: string; target: string; anchors: Set<string>; article(): Article };
}

function pageOf(build: Build, page: Page, output: string): NewPage {
  if (!isSourcePage(page)) return { output };
  const article = once(() => {
    const { html, opensWithTitle } = build.body(page);
    const text = fillSlots(html, (slot) => (slot.type === 'name' ? slot.html : ''));
    return readArticle(opensWithTitle ? text : `<h1>${titleHtml(page.title)}</h1>${text}`);
  });
  const { file, path } = page.content.facts;
  const target = `/${build.edition?.prefix ? output : path}`;
  return { output, source: { file, target, anchors: new Set(build.record(page).anchors), article } };
}

export class NewSite {
  readonly pages = new Map<string, NewPage>();
  readonly #redirects = new Map<string, string | undefined>();
  readonly #plan: Plan;
  readonly #outputs: Set<string>;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#outputs = new Set(plan.products.map(({ id }) => id));
    for (const { build } of plan.site.editions) {
      const placed = (output: string): string => joinPath(build.edition?.prefix ?? '', output);
      for (const page of build.site.pages.values())
        this.pages.set(placed(page.output), pageOf(build, page, placed(page.output)));
      for (const { output, to } of build.site.redirects)
        this.#redirects.set(placed(output), 'output' in to ? placed(to.output) : undefined);
    }
  }

  /** What a host answers an address with. Hosts add `.html` or a slash to `a`, but never change one for the other. */
  at(path: string): NewPage | undefined {
    const spellings = /\.html?$/i.test(path) ? [path] : [path, `${path}.html`, `${path}/index.html`];
    const output = spellings.find((one) => this.#outputs.has(one) || this.#plan.site.nearestTo?.(one) === one);
    return output === undefined ? undefined : (this.pages.get(this.#redirects.get(output) ?? output) ?? { output });
  }
}
