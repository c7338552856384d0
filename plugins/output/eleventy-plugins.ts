// The pages of a site whose plugins configure Eleventy. A transform or an added template may read any page and write
// any file, so all of them are one product, made in one run of Eleventy.

import { copyFileSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Build } from '../compose/context.ts';
import { isSourcePage } from '../compose/slots.ts';
import { pluginFailure, whereThrown } from '../extend/plugin-faults.ts';
import type { Plugin } from '../model/api.ts';
import { textsOf } from '../model/data.ts';
import { Failure, messageOf } from '../model/diagnostic.ts';
import { hash } from '../model/hash.ts';
import { once } from '../model/lazy.ts';
import type { OutputFile, View } from '../model/page.ts';
import { scratchFolder } from '../model/scratch.ts';
import { titleText } from '../model/title.ts';
import {
  addViewFormat,
  type OwnConfig,
  originalErrorOf,
  type PageData,
  quietEleventy,
  VIEW_FORMAT,
  VIEW_TEMPLATE,
} from '../render/eleventy.ts';
import type { Layouts } from '../render/layouts.ts';
import { placeOfSetting } from '../source/settings.ts';
import { OutputFolder } from './folder.ts';
import type { PageProduct, Product } from './product.ts';

interface Setup {
  build: Build;
  layouts: Layouts;
  plugins: Plugin[];
}

const TEXT_FORMAT = 'composertext';
const LAYOUT = `page.${VIEW_FORMAT}`;

/** Front matter stays under `meta`: at the top, keys such as `eleventyComputed` would make templates of its values. */
function collectionData(build: Build, output: string): object {
  const page = build.site.pages.get(output);
  // Eleventy would default to the current time, which would make builds differ.
  if (!page || !isSourcePage(page)) return { eleventyExcludeFromCollections: true, date: new Date(0) };
  const { meta, date } = page.content.facts;
  return {
    meta,
    title: titleText(page.title),
    description: build.record(page).description,
    date: new Date(date?.instant ?? 0),
    tags: textsOf(meta.tags),
  };
}

/** Each page is a template whose content is the page's text, with our layout around it. */
function addPages(config: OwnConfig, { build, layouts }: Setup, views: View[]): void {
  const textOf = ({ composerPage }: PageData): string => {
    const data = views[composerPage]?.data;
    return data && 'content' in data ? String(data.content) : '';
  };
  addViewFormat(config, layouts, (page) => views[page] as View);
  config.addTemplate(`_includes/${LAYOUT}`, VIEW_TEMPLATE);
  config.addTemplateFormats(TEXT_FORMAT);
  config.addExtension(TEXT_FORMAT, {
    compileOptions: { permalink: 'raw' },
    // Eleventy also sends computed data of a plugin this way.
    compile: (text: string) => (text === '' ? textOf : () => text),
  });
  for (const [composerPage, { output }] of views.entries()) {
    const data = { ...collectionData(build, output), composerPage, layout: LAYOUT, permalink: `/${output}` };
    config.addTemplate(`${output.replace(/\.html$/, '')}.${TEXT_FORMAT}`, '', data);
  }
}

/** Puts the copied files where the pages' addresses lead, since a transform looks for an image beside its page. */
function mirrorCopies(products: Product[], input: string, { edition }: Build): void {
  mkdirSync(input, { recursive: true });
  for (const product of products.filter((one) => 'copyOf' in one)) {
    const file = join(input, edition?.placeOf(product.id) ?? product.id);
    mkdirSync(dirname(file), { recursive: true });
    if (process.platform === 'win32') copyFileSync(product.copyOf, file);
    else symlinkSync(product.copyOf, file);
  }
}

async function runEleventy(setup: Setup, pages: PageProduct[], input: string, output: string): Promise<void> {
  const place = placeOfSetting(setup.build.project.top, 'plugins');
  const views = pages.map(({ view }) => view());
  const eleventy = await quietEleventy(input, output, (config) => {
    addPages(config, setup, views);
    // Added as Eleventy plugins, so that they run after its own filters and HTML transformer are set up.
    for (const plugin of setup.plugins)
      config.addPlugin(async () => {
        try {
          await plugin.eleventy?.(config);
        } catch (error) {
          throw pluginFailure(plugin, place, error);
        }
      });
  });
  await eleventy.write().catch((error) => {
    const cause = originalErrorOf(error);
    if (cause instanceof Failure) throw cause;
    const names = setup.plugins.map(({ name }) => `"${name}"`).join(', ');
    throw new Failure(
      place,
      `Eleventy failed with the plugin ${names}: ${messageOf(cause)}`,
      whereThrown(cause),
      error,
    );
  });
}

async function madeByEleventy(setup: Setup, pages: PageProduct[], others: Product[]): Promise<OutputFile[]> {
  const scratch = scratchFolder('eleventy');
  // An edition shares files with those above it.
  const [input, output] = [join(scratch, 'input', setup.build.edition?.prefix ?? ''), join(scratch, 'output')];
  try {
    mirrorCopies(others, input, setup.build);
    await runEleventy(setup, pages, input, output);
    const paths = new OutputFolder(scratch).filesAt('output').map((path) => path.slice('output/'.length));
    const taken = new Set(others.map(({ id }) => id));
    const clash = paths.find((path) => taken.has(path));
    if (clash)
      throw new Failure(
        placeOfSetting(setup.build.project.top, 'plugins'),
        `a plugin has Eleventy write "${clash}", which the site has already`,
        'give it another permalink',
      );
    return paths.map((path) => ({ path, content: readFileSync(join(output, path)) }));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export function withEleventyPlugins(products: Product[], { plugins: all, ...rest }: Setup): Product[] {
  const plugins = all.filter((plugin) => plugin.eleventy);
  if (plugins.length === 0) return products;
  const pages = products.filter((product) => 'view' in product);
  const others = products.filter((product) => !('view' in product));
  const inputs = products.filter((product) => !('files' in product));
  const whole: Product = {
    id: 'pages by Eleventy',
    key: once(() => hash(inputs.map(({ id, key }) => id + key()).join('\n'))),
    files: () => madeByEleventy({ plugins, ...rest }, pages, others),
    holdsPages: true,
  };
  return [...others, whole];
}
