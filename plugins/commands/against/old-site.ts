// The addresses of the site that is to be replaced, from its folder or its sitemap.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { Failure, Problems } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import { statOf } from '../../model/stat.ts';
import { decodeUrl, folderOf, isExternal, joinPath, nameOf, splitUrl } from '../../model/url.ts';
import { decode } from '../../source/decode.ts';
import { toPosix } from '../../source/guard.ts';
import { type Article, articleIn, attributeIn, readArticle } from './article.ts';

export interface OldPage {
  /** From the top of the site. That of a folder ends in `index.html`; one without an ending is left as it is. */
  path: string;
  /** Absent in a sitemap, and for a redirect. */
  article?: Article;
  /** The path or address that it redirects to. */
  leadsTo?: string;
}

const HINT = 'name the folder that the old generator built, or its sitemap.xml';
/** The pages that a theme has for itself. */
const OF_THE_THEME = /(?:^|\/)(?:404|search|print|toc|genindex|py-modindex)\.html$|^(?:_composer|_static|assets)\//;

const textOf = (file: string): string =>
  (statOf(file)?.size ?? 0) > LIMITS.dataBytes ? '' : decode(readFileSync(file), file, new Problems());

const asFile = (path: string): string =>
  joinPath(decodeUrl(path), /(?:^|\/)\.{0,2}$/.test(path) ? 'index.html' : '').normalize();

function pageIn(folder: string, path: string): OldPage[] {
  const html = textOf(join(folder, path));
  const refresh = /<meta\s[^<>]*http-equiv=["']?refresh[^<>]*>/i.exec(html)?.[0];
  const target = refresh && /url\s*=\s*'?([^']*)/i.exec(attributeIn(refresh, 'content') ?? '')?.[1];
  if (target) {
    const written = splitUrl(target).path;
    return [
      {
        path,
        leadsTo: isExternal(target)
          ? target
          : asFile(written.startsWith('/') ? written : `${folderOf(path)}/${written}`),
      },
    ];
  }
  // A theme may leave pieces of its templates in the output.
  return /<(?:html|body|title|h1)[\s>]/i.test(html) && !/^\s*\{[%#]/.test(html)
    ? [{ path, article: readArticle(articleIn(html)) }]
    : [];
}

function addressesIn(file: string, isIndexAllowed = true): string[] {
  const xml = textOf(file);
  const listed = [...xml.matchAll(/<loc>\s*(?:<!\[CDATA\[)?([^<\]\s]+)/g)].map(([, address = '']) =>
    address.replaceAll('&amp;', '&'),
  );
  if (!xml.includes('<sitemapindex')) return listed;
  return listed.flatMap((address) => {
    const part = join(dirname(file), nameOf(address));
    if (isIndexAllowed && statOf(part)?.isFile()) return addressesIn(part, false);
    throw new Failure(undefined, `"${file}" lists "${nameOf(address)}", which is not beside it`, 'download that too');
  });
}

/** A site may be in a folder of its host. That is the shared start of the addresses by which most of them are known. */
function pagesInSitemap(file: string, isKnown: (path: string) => boolean): OldPage[] {
  const paths = addressesIn(file).flatMap((address) => (URL.canParse(address) ? new URL(address).pathname : []));
  const starts = [...(paths[0]?.matchAll(/\//g) ?? [])].map(({ index }) => paths[0]?.slice(0, index + 1) ?? '');
  const readings = starts
    .filter((start) => paths.every((path) => path.startsWith(start)))
    .map((start) => paths.map((path) => asFile(path.slice(start.length))));
  const [best = []] = readings.sort((a, b) => b.filter(isKnown).length - a.filter(isKnown).length);
  return [...new Set(best)].map((path) => ({ path }));
}

export function readOldSite(old: string, isKnown: (path: string) => boolean): OldPage[] {
  if (!statOf(old)) throw new Failure(undefined, `"${old}" does not exist`, HINT);
  const files = statOf(old)?.isDirectory() ? readdirSync(old, { recursive: true, withFileTypes: true }) : undefined;
  const paths = files
    ?.filter((file) => file.isFile() && /\.html?$/i.test(file.name))
    .map((file) => toPosix(relative(old, join(file.parentPath, file.name))));
  const pages =
    paths
      ?.filter((path) => !OF_THE_THEME.test(path))
      .sort()
      .flatMap((path) => pageIn(old, path)) ?? pagesInSitemap(old, isKnown);
  if (pages.length === 0) throw new Failure(undefined, `"${old}" is no site: it has no pages`, HINT);
  return pages;
}
