// One document as a whole page that needs no other file.
import type { Resolved } from '../../../config/cascade.ts';
import type { Settings } from '../../../config/schema.ts';
import { asset, assetNames, FIRST_SCRIPT, hasOwnTheme } from '../../compose/assets.ts';
import { columnsOf, wideMedia } from '../../compose/columns.ts';
import { settingsView } from '../../compose/page-view.ts';
import { escapeHtml } from '../../model/escape.ts';
import { fillSlots, slotMark } from '../../model/slot.ts';
import { titleHtml, titleText } from '../../model/title.ts';
import { summary } from '../../pipeline/convert-page.ts';
import type { Layouts } from '../../render/layouts.ts';
import { placeOfSetting } from '../../source/settings.ts';
import { addressFrom, finished, type Single, withPageFacts } from './document.ts';
import { assetUrl, Embedder, unpackData } from './embed.ts';

/** The elements whose address is followed, not loaded. */
const LINKS = /<(?:a|area|form)\s[^<>]*>/g;
const REMOTE = /<(?:img|script|iframe|video|audio|source|embed)\s(?:[^<>]*?\s)?src="((?:https?:)?\/\/[^"]*)"/g;

function embeddedContent(single: Single, embedder: Embedder): string {
  const { links, problems, file } = single.document;
  const places = new Map(links.map(({ target, place }) => [`${place.file}\0${target}`, place]));
  const html = withPageFacts(single, single.context.body.html).replace(LINKS, (tag) => finished(single, tag));
  for (const [, address] of html.matchAll(REMOTE))
    problems.warn({ file }, `"${address}" is loaded from its host when the page is opened`, 'use a local copy');
  return fillSlots(html, (slot) => {
    if (slot.type !== 'url') return '';
    const { target, from } = slot;
    const place = places.get(`${from}\0${target}`) ?? { file: from };
    return escapeHtml(embedder.url(target, place) ?? addressFrom(single, target, from));
  });
}

function headView({ document, facts, lead }: Single, settings: Resolved, embedder: Embedder): object {
  const { values } = settings;
  const ours = (ending: string): string[] =>
    assetNames(values, [...document.features])
      .filter((name) => name.endsWith(ending))
      .map((name) => assetUrl(name, asset(name).read()));
  const own = (key: 'theme' | 'css' | 'js' | 'icon'): string[] =>
    [values[key] ?? []]
      .flat()
      .map((target) => escapeHtml(embedder.url(target, placeOfSetting(settings, key)) ?? target));
  const title = titleText(facts.title);
  return {
    title,
    fullTitle: title,
    description: facts.description ?? (summary(lead) || title),
    indexed: true,
    icon: own('icon')[0],
    styles: [...(hasOwnTheme(values) ? own('theme') : []), ...ours('.css'), ...own('css')],
    first: assetUrl(FIRST_SCRIPT, asset(FIRST_SCRIPT).read()),
    wide: { url: assetUrl('wide.css', asset('wide.css').read()), media: wideMedia(values) },
    scripts: [...ours('.js'), ...own('js')],
  };
}

/** The text, and its contents if it has any. The site's own columns are for regions that a lone page does not have. */
function centredColumns(values: Settings, hasContents: boolean): object {
  const cols: Settings['cols'] = {
    ...values.cols,
    order: [1, 2, 3],
    size: [0, 7, 3],
    reorder: [1, 2, 3],
    resize: [0, 12, 0],
  };
  const [, middle, right] = columnsOf({ ...values, cols }, [false, true, hasContents]);
  return {
    middle: { classes: `${middle?.classes} ${right ? 'ms-auto' : 'mx-auto'}` },
    right: right && { ...right, classes: `${right.classes} ps-${cols.break}-5` },
  };
}

/** `settings` are those in force for the document. */
export async function standalonePage(single: Single, settings: Resolved, layouts: Layouts): Promise<string> {
  const { facts, context } = single;
  const embedder = new Embedder(single.document);
  const contents = finished(single, slotMark({ type: 'contents', depth: 3, style: 'side' }));
  const data = {
    ...settingsView(settings),
    meta: context.meta,
    kind: 'standalone',
    root: './',
    head: headView(single, settings, embedder),
    brand: facts.slides ? {} : { label: titleHtml(facts.title), url: '#' },
    regions: { 'nav-right': contents },
    columns: centredColumns(settings.values, contents !== ''),
    rightLabel: settings.values.strings.contents,
    heading: context.body.opensWithTitle || settings.values.preset === 'bare' ? undefined : titleHtml(facts.title),
    content: embeddedContent(single, embedder),
  };
  const view = { output: 'index.html', layout: facts.slides ? 'slides.njk' : 'page.njk', data };
  return unpackData(await layouts.page(view));
}
