// The accent colours, repository link and other looks that the settings give to the page chrome.
import { accentColor } from '../../config/accents.ts';
import type { Settings } from '../../config/schema.ts';
import { bootstrapIcons } from '../directives/icon.ts';
import { accentShades } from '../model/accent.ts';
import { rgbOf } from '../model/color.ts';
import { hostOf, repositoryHome } from '../model/repository.ts';
import { packageBuild } from './assets.ts';

/** The link in the top bar, named like `owner/project`. */
function repoView(url: string): object {
  const home = repositoryHome(url);
  const { hostname, pathname } = new URL(home);
  return {
    url: home,
    label: pathname.split('/').filter(Boolean).slice(-2).join('/') || hostname,
    drawing: bootstrapIcons().get(hostOf(url)?.name ?? '') ?? bootstrapIcons().get('git'),
  };
}

export function appearance({ repo, accent, theme }: Settings): object {
  const color = accent && accentColor(accent);
  return {
    repo: repo.url && repoView(repo.url),
    accent: color && { ...accentShades(color, packageBuild().pageColors[theme]), exact: rgbOf(color) },
  };
}
