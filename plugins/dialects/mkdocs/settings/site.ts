// The keys at the top of the file, and under `extra`.
import { childAt, itemsOf, type PlacedData } from '../../../model/data.ts';
import { isExternal } from '../../../model/url.ts';
import { entriesOf, labelText, switchAt, textAt } from '../../shared/values.ts';
import { featuresOf } from './theme.ts';
import type { Translation } from './translation.ts';

const SAME = { url: 'site_url', description: 'site_description', copyright: 'copyright' };

/** Keys that are read somewhere, or that ask for nothing which readers would miss. */
const KNOWN = `INHERIT site_name docs_dir use_directory_urls repo_url repo_name edit_uri edit_uri_template site_author
  nav theme extra extra_css extra_javascript markdown_extensions plugins exclude_docs draft_docs not_in_nav watch`.split(
  /\s+/,
);

const NEAREST = new Map(
  Object.entries({
    hooks: 'plugins',
    site_dir: 'output',
    strict: '--strict',
    validation: 'composer check',
    dev_addr: '--port',
    google_analytics: 'js',
    'extra.analytics': 'js',
    'extra.version': 'versions',
    'extra.alternate': 'languages',
    'extra.consent': '',
    'extra.status': '',
  }),
);

/** The address of a page's file, up to its path within `docs_dir`. */
function editBase(site: Translation, repository: string | undefined): string | undefined {
  const template = textAt(site.config, 'edit_uri_template')?.replace(/\{path(?:!q)?\}$/, '');
  const isKnownHost = /^https:\/\/(?:github|gitlab)\.com\//.test(repository ?? '');
  const usual = isKnownHost && !site.at('edit_uri') ? 'edit/master/docs/' : undefined;
  const uri = template ?? textAt(site.config, 'edit_uri') ?? usual;
  if (!uri || isExternal(uri)) return uri || undefined;
  if (repository && /^[?#]/.test(uri)) return repository + uri;
  return repository && URL.canParse(repository) ? new URL(uri, repository.replace(/\/?$/, '/')).href : undefined;
}

function readRepository(site: Translation): void {
  site.copy('repo.url', site.at('repo_url'));
  const given = site.at('edit_uri_template') ?? site.at('edit_uri');
  const base = editBase(site, textAt(site.config, 'repo_url'))?.replace(/\/?$/, '/');
  if (!base) return;
  if (given) site.set('repo.branch', /\/(?:edit|blob|tree|src)\/([^/]+)\//.exec(base)?.[1], given);

  // Material shows the link only if it is asked to.
  const features = featuresOf(site);
  if (features && !features.has('content.action.edit') && !features.has('content.action.view')) return;
  const source = site.source === '' ? '' : `${site.source}/`;
  const from = given ?? site.at('repo_url') ?? site.config;
  if (base.endsWith(`/${source}`)) site.set('edit_url', `${base.slice(0, base.length - source.length)}<path>`, from);
  else if (given) site.leaveOut('edit_uri', given, 'edit_url');
}

/** Any other icon is a file of the site's own theme. */
const ICON_SETS = /^(?:material|octicons|fontawesome|simple|lucide)\//;

function socialLink(entry: PlacedData): { _: string }[] {
  const [icon = '', link] = [textAt(entry, 'icon'), textAt(entry, 'link')];
  if (!link) return [];
  const host = URL.canParse(link) ? new URL(link).hostname.replace(/^www\./, '') : '';
  const name = (textAt(entry, 'name') ?? (host || link)).replace(/["\\]/g, '\\$&');
  const address = link.replace(/[\s<>]/g, encodeURIComponent);
  const shown = ICON_SETS.test(icon) ? icon.replaceAll('/', '-') : 'material-link-variant';
  return [{ _: `[:${shown}:](<${address}> "${name}"){aria-label="${name}"}` }];
}

export function readSite(site: Translation): void {
  for (const [ours, theirs] of Object.entries(SAME)) site.copy(ours, site.at(theirs));
  const name = labelText(textAt(site.config, 'site_name') ?? '');
  for (const ours of ['brand', 'strings.home']) site.set(ours, name || undefined, site.at('site_name'));
  site.set('source', site.source || '.', site.at('docs_dir'));
  site.set('urls', site.hasFolderUrls ? 'pretty' : 'html', site.at('use_directory_urls'));
  readRepository(site);

  const extra = site.at('extra');
  site.copy('homepage', childAt(extra, 'homepage'));
  if (switchAt(extra, 'generator') === false) site.set('composer', false, childAt(extra, 'generator'));
  const social = childAt(extra, 'social');
  if (social) site.set('info-bottom', { SOCIAL: itemsOf(social).flatMap(socialLink) }, social);

  const known = [...KNOWN, ...Object.values(SAME)];
  for (const [key, given] of entriesOf(site.config))
    if (!known.includes(key)) site.leaveOut(key, given, NEAREST.get(key));
  for (const [key, given] of entriesOf(extra))
    if (NEAREST.has(`extra.${key}`)) site.leaveOut(`extra.${key}`, given, NEAREST.get(`extra.${key}`));
}
