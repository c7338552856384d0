// What a site with API reference has besides its pages.
import type { Build } from '../compose/context.ts';
import { fragmentOf } from '../compose/page-facts.ts';
import { siteName } from '../compose/page-view.ts';
import { hrefFrom } from '../compose/slots.ts';
import { apiNames } from '../graph/symbols/api.ts';
import { hash } from '../model/hash.ts';
import { once } from '../model/lazy.ts';
import { titleText } from '../model/title.ts';
import { isScoped } from '../reference/model.ts';
import type { Product } from './product.ts';

async function inventory(build: Build): Promise<Uint8Array> {
  const { writeInventory } = await import('../reference/inventories.ts');
  const href = hrefFrom(build, 'index.html');
  const names = apiNames(build.site.sources.map(({ content }) => content.facts));
  const seen = new Set<string>();
  const entries = names.flatMap(({ name, role, anchor = '', destination }) =>
    role && destination && !isScoped(name) && !seen.has(name) && seen.add(name)
      ? { name, role, address: href(destination.output).replace(/^\.\/$/, '') + fragmentOf(anchor) }
      : [],
  );
  return writeInventory(titleText(siteName(build, build.project.top.values) ?? ''), entries);
}

export function apiProducts({ build, siteKey }: { build: Build; siteKey: string }): Product[] {
  if (!build.site.hasApi) return [];
  // Scripts, because a page that is opened from disk cannot fetch.
  const previews = build.site.sources.flatMap((page): Product[] => {
    const json = build.record(page).previews;
    const path = page.output.replace(/\.html$/, '.previews.js');
    const files = (): { path: string; content: string }[] => [{ path, content: `composerPreviews(${json});\n` }];
    return json ? [{ id: path, key: once(() => hash(json)), files }] : [];
  });
  const files = async (): Promise<{ path: string; content: Uint8Array }[]> => [
    { path: 'objects.inv', content: await inventory(build) },
  ];
  const products = [...previews, { id: 'objects.inv', key: () => siteKey, files }];
  return products.filter(({ id }) => !build.site.outputs.ownerOf(id));
}
