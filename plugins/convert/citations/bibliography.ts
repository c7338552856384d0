// The works and the style that a page cites with. Many pages share them, so each file is parsed once.
import type { Resolved } from '../../../config/cascade.ts';
import { type Finding, Problems } from '../../model/diagnostic.ts';
import { hash } from '../../model/hash.ts';
import { once, remember } from '../../model/lazy.ts';
import type { Link } from '../../model/page.ts';
import { folderOf, joinPath } from '../../model/url.ts';
import { placeOfSetting } from '../../source/settings.ts';
import type { Document } from '../context.ts';
import { leniently } from '../leniently.ts';
import type { Abbreviations } from './bibtex.ts';
import { type Citeproc, cslStyle } from './csl-style.ts';
import { BIBLIOGRAPHY, readBibliography } from './read-bibliography.ts';
import { authorDate, numeric } from './styles.ts';
import type { Style, Work } from './types.ts';

/** The settings of citations, each with the place that its path starts from. */
export interface Citing {
  files: Link[];
  style: Link;
  nocite: Link;
}

export function citingOf(settings: Resolved): Citing | undefined {
  const { bibliography, csl, nocite } = settings.values;
  const at = (key: string, target: string): Link => ({ target, place: placeOfSetting(settings, key) });
  if (bibliography.length === 0) return undefined;
  const files = bibliography.map((file) => at('bibliography', file));
  return { files, style: at('csl', csl), nocite: at('nocite', nocite.join(' ')) };
}

interface Collection {
  works: Map<string, Work>;
  findings: Finding[];
  authorDate(): Style;
}

function collect(texts: [file: string, text: string][], lang: string): Collection {
  const problems = new Problems();
  const strings: Abbreviations = new Map();
  const each = texts.map(
    ([file, text]) => leniently(problems, undefined, () => readBibliography(text, file, problems, strings)) ?? [],
  );
  const works = new Map(each.flatMap((one) => [...one]));
  return { works, findings: problems.list(), authorDate: once(() => authorDate([...works.values()], lang)) };
}

function styleInFile({ target, place }: Link, { files, problems, settings }: Document): Style | undefined {
  const file = files.resolve(/\.csl$/i.test(target) ? target : `${target}.csl`, place.file);
  if (!files.exists(file)) {
    problems.warn(place, `no citation style "${target}"`, 'name author-date, numeric, or a .csl file');
    return undefined;
  }
  const citeproc = files.library<Citeproc>('citeproc');
  if (!citeproc) {
    problems.warn(place, 'a .csl style needs the package citeproc', 'run "npm install citeproc" in the project');
    return undefined;
  }
  const xml = files.text(file, problems, place);
  if (/<style\b[^>]*\bclass="note"/.test(xml))
    problems.notice(place, 'the citations of a note style stand in the line', 'put each in a note: ^[[@key]]');
  const locale = (tag: string): string | undefined => {
    const beside = joinPath(folderOf(file), `locales-${tag}.xml`);
    return files.exists(beside) ? files.text(beside, problems) : undefined;
  };
  return cslStyle(citeproc, { xml, place: { file }, lang: settings.lang, locale });
}

export class Bibliography {
  readonly #byDocument = new WeakMap<Document, Collection>();
  readonly #byFiles = new Map<string, { version: string; collection: Collection }>();

  #read({ citing, files, problems, settings }: Document): Collection {
    const texts = (citing?.files ?? []).flatMap(({ target, place }): [string, string][] => {
      const file = files.resolve(target, place.file);
      if (!BIBLIOGRAPHY.test(file))
        problems.notice(place, 'a bibliography is not read', 'name a .bib, .json or .yaml file', target);
      const text = BIBLIOGRAPHY.test(file) && leniently(problems, undefined, () => files.text(file, problems, place));
      return text ? [[file, text]] : [];
    });
    const key = [settings.lang, ...texts.map(([file]) => file)].join('\0');
    const version = hash(...texts.flat());
    const known = this.#byFiles.get(key);
    const collection = known?.version === version ? known.collection : collect(texts, settings.lang);
    this.#byFiles.set(key, { version, collection });
    problems.add(collection.findings);
    return collection;
  }

  #collection(document: Document): Collection {
    return remember(this.#byDocument, document, () => this.#read(document));
  }

  works(document: Document): Map<string, Work> {
    return this.#collection(document).works;
  }

  /** The one that the settings name, and the one to fall back on. */
  styles(document: Document, { style }: Citing): [Style, Style] {
    const usual = this.#collection(document).authorDate();
    if (style.target === 'numeric') return [numeric(document.settings.lang), usual];
    return [(style.target !== 'author-date' && styleInFile(style, document)) || usual, usual];
  }
}
