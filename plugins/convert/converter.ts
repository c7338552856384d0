import type { MarkdownIt, Token } from 'markdown-it';
import type { Settings } from '../../config/schema.ts';
import type { Plugin } from '../model/api.ts';
import type { PlacedData } from '../model/data.ts';
import { type Place, Problems } from '../model/diagnostic.ts';
import { featuresIn } from '../model/features.ts';
import type { FileReader } from '../model/files.ts';
import { remember } from '../model/lazy.ts';
import type { Meta } from '../model/page.ts';
import type { ListStyle } from '../model/slot.ts';
import type { Layouts } from '../render/layouts.ts';
import { Assembler, type Part } from './assembler.ts';
import type { Document, Source, SourceEnv } from './context.ts';
import type { PageDialects } from './dialect.ts';
import type { BuiltIn } from './directive-call.ts';
import { Ids } from './ids.ts';
import { useMarkdownItPlugins } from './markdown-it-plugins.ts';
import { type Outline, outline } from './outline.ts';
import { createParser, STEPS, type Steps } from './parser.ts';
import { callFilter, guardedDirective, pageInfo, pluginFunctions, withPlugins } from './plugin-calls.ts';

export interface Job {
  file: string;
  parts: Part[];
  settings: Settings;
  files: FileReader;
  problems: Problems;
  meta?: Meta;
  placedSettings?: PlacedData;
  fileTitle?: string;
  /** Set for text that is shown on many pages: its ids get this prefix, and plugins' filters leave it alone. */
  shared?: string;
  style?: ListStyle;
  citing?: Document['citing'];
}

export interface Parsed {
  tokens: Token[];
  document: Document;
  /** Reads the outline and gives the HTML, with slots. It changes the tokens, so it is called once. */
  render(): Outline & { html: string };
}

/** The one converter: pages, includes, regions and patterns all pass through it. */
export class Converter {
  readonly dialects: PageDialects;
  readonly #parsers = new Map<string, MarkdownIt>();
  readonly #phrases = new WeakMap<Settings, Map<string, string>>();
  readonly #directives: Map<string, BuiltIn>;
  readonly #layouts: Layouts;
  readonly #plugins: Plugin[];
  #current?: Document;

  constructor(builtIn: Record<string, BuiltIn>, layouts: Layouts, plugins: Plugin[], dialects: PageDialects) {
    this.dialects = dialects;
    this.#layouts = layouts;
    this.#plugins = plugins;
    this.#directives = new Map(Object.entries(builtIn));
    for (const plugin of plugins) {
      for (const [name, directive] of Object.entries(plugin.directives ?? {})) {
        this.#directives.set(name, guardedDirective(plugin, directive));
      }
    }
  }

  #parser({ markdown }: Settings): MarkdownIt {
    return remember(this.#parsers, JSON.stringify(markdown), () => {
      const md = createParser(markdown, this.dialects);
      useMarkdownItPlugins(md, this.#plugins, () => this.#current as Document);
      return md;
    });
  }

  #workOn<T>(document: Document, step: () => T): T {
    const outer = this.#current;
    this.#current = document;
    try {
      return withPlugins(this.#plugins, document.file, step);
    } finally {
      this.#current = outer;
    }
  }

  parse(job: Job): Parsed {
    const { file, parts, settings, files, problems, meta = {}, fileTitle = '', shared, style = 'text', citing } = job;
    const references = Object.create(null);
    const document: Document = {
      file,
      isShared: shared !== undefined,
      fileTitle,
      settings,
      dialect: this.dialects.named(settings.markdown.dialect),
      placedSettings: job.placedSettings,
      directives: this.#directives,
      templates: this.#layouts.own,
      functions: pluginFunctions(this.#plugins, { file, meta, files, problems }),
      meta,
      files,
      problems,
      references,
      ids: new Ids(shared),
      features: new Set(),
      terms: [],
      links: [],
      symbols: [],
      previews: new Map(),
      media: new Map(),
      includes: [],
      linkBases: new Map(),
      citing,
      kept: new Map(),
    };
    const md = this.#workOn(document, () => this.#parser(settings));
    const phrase = (markdown: string): string => this.phrase(markdown, { file }, settings, files);
    const assembler = new Assembler(md, { document, layouts: this.#layouts, style, phrase });
    const steps: Steps = {
      // A markdown-it plugin may have rewritten the text.
      blocks: (current) =>
        assembler.assemble(
          parts.map((part) => (part === source && current !== text ? { ...(part as Source), text: current } : part)),
        ),
      phrases: (inline) => assembler.phrases.carryOut(inline),
      filters: (tokens) =>
        (shared === undefined ? this.#plugins : []).reduce(
          (current, plugin) => callFilter(plugin, current, pageInfo(file, meta, problems)),
          tokens,
        ),
    };
    const source = parts.find((part) => typeof part === 'object' && 'text' in part && part.file === file);
    const text = typeof source === 'object' && 'text' in source ? source.text : '';
    const env: SourceEnv = { document, references, source: { file, text, line: 1 }, [STEPS]: steps };
    const tokens = this.#workOn(document, () => md.parse(text, env));
    return {
      tokens,
      document,
      render: () =>
        this.#workOn(document, () => {
          const rendered = { ...outline(tokens, document), html: md.renderer.render(tokens, md.options, env) };
          for (const feature of featuresIn(rendered.html)) document.features.add(feature);
          return rendered;
        }),
    };
  }

  /** One line of Markdown from the settings as HTML, with slots. */
  phrase(markdown: string, place: Place, settings: Settings, files: FileReader): string {
    const known = remember(this.#phrases, settings, () => new Map<string, string>());
    return remember(known, `${place.file}\0${markdown}`, () => {
      const parts: Part[] = [{ place, directive: { run: (call) => call.inline(markdown) } }];
      return this.parse({
        file: place.file,
        parts,
        settings,
        // The result is shared and kept, so it must not depend on the size of an image, which an edit can change.
        files: { ...files, bytes: () => undefined },
        problems: new Problems(),
        shared: 'phrase:',
      }).render().html;
    });
  }
}
