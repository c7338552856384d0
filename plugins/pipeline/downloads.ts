// The books that `downloads` puts into a site.
import { downloadOutput } from '../../config/formats.ts';
import { findBrowser } from '../export/find-browser.ts';
import { installedFonts } from '../export/installed-fonts.ts';
import { siteManuscript } from '../export/site-manuscript.ts';
import { coverOf, fontsOf, referenceOf } from '../export/title-page.ts';
import { type Finding, Problems } from '../model/diagnostic.ts';
import { hash } from '../model/hash.ts';
import { once } from '../model/lazy.ts';
import type { PlanInput } from '../output/plan.ts';
import type { Product } from '../output/product.ts';
import { placeOfSetting } from '../source/settings.ts';

/** Copied files that are never shown in a page, and so are in no book. */
const NO_IMAGE = /\.(?:css|m?js|json|html?|txt|xml|pdf|zip|woff2?)$/i;

/** `others` are the site's other products, among them the copies of its images. */
export function downloadProducts(analysed: PlanInput, others: Product[], problems: Problems): Product[] {
  const { site, project, record } = analysed.build;
  if (site.sources.length === 0) return [];
  const manuscript = siteManuscript(analysed);
  const contentKey = once(() => {
    const pages = site.sources.map((page) => record(page).bodyKey + JSON.stringify(record(page).terms));
    const images = others.filter((one) => 'copyOf' in one && !NO_IMAGE.test(one.id)).map((one) => one.key());
    return hash(analysed.siteKey, pages.join(), images.join(), findBrowser() ?? '');
  });

  return project.top.values.downloads.flatMap((format): Product[] => {
    const id = downloadOutput(format);
    if (site.outputs.ownerOf(id)) {
      const place = placeOfSetting(project.top, 'downloads');
      problems.warn(place, `"${id}" is not made, because the source has a file of that name`, 'remove or rename it');
      return [];
    }
    // Read now, so that a check finds one that is missing, and a preview watches them.
    const named = [
      coverOf(manuscript),
      referenceOf(manuscript, format),
      ...(format === 'pdf' ? fontsOf(manuscript) : []),
    ];
    const key = once(() =>
      hash(contentKey(), format === 'pdf' ? installedFonts() : '', ...named.map((one) => one?.bytes ?? '')),
    );
    // A book that is not made again still has what was found when it was.
    const earlier = analysed.cache.load<{ key: string; findings: Finding[] }>(id);
    if (earlier?.key === key()) problems.add(earlier.findings);
    const files = async () => {
      const { makeBook } = await import('../export/index.ts');
      const found = new Problems();
      const content = await makeBook(manuscript, format, found).finally(() => problems.add(found.list()));
      analysed.cache.save(id, { key: key(), findings: found.list() });
      return [{ path: id, content }];
    };
    return [{ id, key, files }];
  });
}
