import { fillPattern, titleFrom } from '../convert/patterns.ts';
import type { Page, Redirect } from '../graph/types.ts';
import type { View } from '../model/page.ts';
import { absoluteUrl, folderOf, relativePath } from '../model/url.ts';
import { asset, directionOf } from './assets.ts';
import type { Build } from './context.ts';
import { contextOf, hrefFrom } from './slots.ts';

export function redirectView(build: Build, { output, settings, to }: Redirect): View {
  const { redirect, lang } = settings.values;
  const { url: site } = build.project.top.values;
  const href = hrefFrom(build, output);
  const url = 'address' in to ? to.address : href(to.output) + to.suffix;
  const name = 'address' in to ? to.address : relativePath(folderOf(output), to.output) + to.suffix;
  const title = titleFrom(redirect.title, 'link', name);

  const page: Page = { output, title, settings, content: { type: 'not-found' } };
  const context = contextOf(build, page, build.chrome(settings).blank, href);
  const link = context.partial('link', { name, url });
  // Netlify shows `a.html` at the address `a/` too, where every relative address starts one folder further down.
  const isTwin = 'output' in to && to.output === output.replace(/\.html$/, '/index.html');
  const script = href(asset('redirect.js').output);
  const data = {
    lang,
    dir: directionOf(settings.values),
    title,
    url,
    canonical: site && 'output' in to ? absoluteUrl(site, to.output) : url,
    isTwin,
    scripts: (isTwin ? ['', '../'] : ['']).map((up) => ({ url: up + script, to: up + url })),
    seconds: redirect.time,
    text: context.fill(fillPattern(redirect.display, { link }, context.phrase('redirect', 'display'))),
  };
  return { output, layout: 'redirect.njk', data };
}
