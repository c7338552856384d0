// The first version is at the root, so the folder of its name only leads there. So do the aliases of any version.
import { asset } from '../compose/assets.ts';
import { escapeHtml } from '../model/escape.ts';
import { hash } from '../model/hash.ts';
import type { OutputFile } from '../model/page.ts';
import { absoluteUrl, joinPath, relativeUrl } from '../model/url.ts';
import type { Product } from '../output/product.ts';
import type { Layouts } from '../render/layouts.ts';
import type { KnownVersion } from './version-links.ts';

export function aliasProducts(
  { prefix, contents }: KnownVersion,
  folders: string[],
  layouts: Layouts,
  site: string | null,
): Product[] {
  const pages =
    contents?.listings.flatMap((one) =>
      [...one.pages, ...one.redirects.keys()].map((output) => joinPath(one.prefix, output)),
    ) ?? [];
  const script = asset('redirect.js');
  function* files(folder: string): Generator<OutputFile> {
    const environment = layouts.environment();
    for (const page of pages) {
      const [path, target] = [joinPath(folder, page), joinPath(prefix, page)];
      const address = relativeUrl(path, target);
      const url = contents?.pretty ? address.replace(/(?<=\/)index\.html$/, '') : address;
      const text = `<a href="${escapeHtml(url)}">${escapeHtml(target)}</a>`;
      const scripts = [{ url: relativeUrl(path, script.output), to: url }];
      const data = {
        lang: 'en',
        dir: 'ltr',
        title: target,
        url,
        canonical: site ? absoluteUrl(site, target) : url,
        scripts,
        seconds: 0,
        text,
      };
      yield { path, content: environment.render('redirect.njk', data) };
    }
  }
  const key = (): string =>
    hash(layouts.key, prefix, script.output, String(site), String(contents?.pretty), pages.join('\n'));
  if (folders.length === 0 || pages.length === 0) return [];
  return [
    { id: script.output, key: () => '', files: () => [{ path: script.output, content: script.read() }] },
    ...folders.map(
      (folder): Product => ({ id: joinPath(folder, 'alias'), key, files: () => files(folder), holdsPages: true }),
    ),
  ];
}
