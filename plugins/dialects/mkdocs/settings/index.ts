// MkDocs, Material for MkDocs and Zensical.
import type { ForeignReader } from '../../../source/dialect.ts';
import { readExtensions } from './extensions.ts';
import { readLanguages } from './languages.ts';
import { loadConfig } from './load.ts';
import { readNav } from './nav.ts';
import { readPlugins } from './plugins.ts';
import { readPublished } from './published.ts';
import { readReference } from './reference.ts';
import { readSite } from './site.ts';
import { readTheme } from './theme.ts';
import { Translation } from './translation.ts';

export const readMkdocs: ForeignReader = (file, files, problems) => {
  const site = new Translation(file, loadConfig(file, files), files, problems);
  readSite(site);
  readTheme(site);
  readExtensions(site);
  readPlugins(site);
  readReference(site);
  const pages = readPublished(site);
  readNav(site, pages);
  readLanguages(site);
  return { place: site.config.place, value: site.settings };
};
