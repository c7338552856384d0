import { originalsIn, ownInventory, withOriginals } from '../../editions/language-inventory.ts';
import { LanguagePaths } from '../../editions/language-paths.ts';
import { projectIn } from '../../editions/language-project.ts';
import { type Language, languageName } from '../../editions/languages.ts';
import { OriginalAnchors } from '../../editions/original-anchors.ts';
import { finderIn } from '../../editions/other-languages.ts';
import { pathToRoot } from '../../editions/placing.ts';
import { type Finding, Problems } from '../../model/diagnostic.ts';
import { once } from '../../model/lazy.ts';
import type { PageFile, PageRecord } from '../../model/record.ts';
import { joinPath } from '../../model/url.ts';
import type { Store } from '../../output/cache.ts';
import type { Inventory } from '../../source/inventory.ts';
import type { InOtherEdition } from '../../source/overlay.ts';
import type { Project } from '../../source/project.ts';
import { type Analysed, SiteAnalysis } from '../site-analysis.ts';
import type { Workspace } from '../workspace.ts';

/** The analysis of one language, before it knows its place among the other editions. */
export interface AnalysedLanguage extends Analysed {
  language: Pick<Language, 'tag' | 'prefix'>;
  name: string;
  /** The outputs of the copies that it has from the original. */
  borrowed: ReadonlySet<string>;
}

interface Share {
  language: Language;
  name(): string;
  project: Project;
  /** Only the files that are in this language. */
  own: Inventory;
  borrowed: Set<string>;
  find(): (plain: string) => InOtherEdition | undefined;
  /** It holds for as long as the same translations are drafts. */
  current?: { drafts: string; analysis: SiteAnalysis };
}

const placeKey = ({ file, line, column }: Finding): string => `${file}:${line}:${column}`;

/** Runs the stages that need every page once for each language. Each file is converted once, in its own language. */
export class LanguageAnalysis {
  /** The pages of all languages. */
  readonly pages: PageFile[];
  readonly #workspace: Workspace;
  readonly #shares: Share[] = [];
  readonly #original: Share;
  readonly #originalOf: (translation: PageFile) => PageFile | undefined;
  readonly #anchors = new OriginalAnchors();

  constructor(workspace: Workspace, whole: Inventory) {
    this.#workspace = workspace;
    const paths = new LanguagePaths(workspace.languages, workspace.project.source);
    for (const language of workspace.languages) this.#shares.push(this.#shareOf(language, whole, paths));
    this.#original = this.#shares[0] as Share;
    this.#originalOf = originalsIn(this.#original.own);
    this.pages = this.#shares.flatMap(({ own }) => own.pages);
  }

  #shareOf(language: Language, whole: Inventory, paths: LanguagePaths): Share {
    const project = projectIn(this.#workspace.project, paths, language, (other, plain) => {
      const found = this.#shares.find((share) => share.language === other)?.find()(plain);
      return found && { ...found, output: joinPath(pathToRoot(language.prefix), found.output) };
    });
    const original = this.#shares[0]?.own;
    const own = ownInventory(whole, project, paths, language, original);
    const filled = original ? withOriginals(own, original, [], project.top.values.untranslated) : own;
    const borrowed = new Set(filled.copies.slice(own.copies.length).map(({ output }) => output));
    const find = once(() => finderIn(this.#workspace.project, language.prefix, filled, borrowed));
    return { language, name: once(() => languageName(language)), project, own, borrowed, find };
  }

  /** One for each language that has been analysed. */
  analyses(): SiteAnalysis[] {
    return this.#shares.flatMap(({ current }) => current?.analysis ?? []);
  }

  #analysisOf(share: Share, isHidden: (page: PageFile) => boolean): SiteAnalysis {
    const { own, project } = share;
    const isOriginal = share === this.#original;
    const drafts = isOriginal ? [] : own.pages.filter(isHidden).map(({ file }) => file);
    if (share.current?.drafts !== drafts.join()) {
      const inventory = isOriginal
        ? own
        : withOriginals(own, this.#original.own, drafts, project.top.values.untranslated);
      share.current = { drafts: drafts.join(), analysis: new SiteAnalysis({ ...this.#workspace, project }, inventory) };
    }
    return share.current.analysis;
  }

  #withOriginalAnchors(records: Map<string, PageRecord>, drafts: boolean): Map<string, PageRecord> {
    const all = new Map(records);
    for (const page of this.pages.slice(this.#original.own.pages.length)) {
      const [translation, original] = [records.get(page.file), records.get(this.#originalOf(page)?.file ?? '')];
      if (translation && original && (drafts || !original.facts.draft))
        all.set(page.file, this.#anchors.recordOf(translation, original));
    }
    return all;
  }

  /** Each language keeps values of its own, such as its search index, and all read the same blobs. */
  #storeOf({ prefix }: Language, cache: Store): Store {
    const named = (name: string): string => (prefix ? `${name}-${prefix}` : name);
    return {
      load: (name) => cache.load(named(name)),
      save: (name, value) => cache.save(named(name), value),
      get: (key) => this.#anchors.blob(key, (stored) => cache.get(stored)),
    };
  }

  /** A link that is right in the original is no fault of its author's if a translation lacks the heading. */
  #report(findings: Finding[][], problems: Problems): void {
    const [ofOriginal = [], ...ofTranslations] = findings;
    const known = new Set(ofOriginal.map(placeKey));
    const originals = new Set(this.#original.own.pages.map(({ file }) => file));
    problems.add(ofOriginal);
    for (const [index, found] of ofTranslations.entries()) {
      const hint = 'give the translation the same headings as its original';
      const message = `links of untranslated pages miss their heading in "${this.#shares[index + 1]?.language.tag}"`;
      for (const one of found) {
        const { file = '', line, column } = one;
        if (one.severity !== 'warning' || !originals.has(file)) problems.add([one]);
        else if (known.has(placeKey(one))) continue;
        else if (one.message.startsWith('no anchor')) problems.notice({ file, line, column }, message, hint);
        else problems.add([one]);
      }
    }
  }

  run(converted: Map<string, PageRecord>, cache: Store, drafts: boolean, problems: Problems): AnalysedLanguage[] {
    const records = this.#withOriginalAnchors(converted, drafts);
    const isHidden = ({ file }: PageFile): boolean => !drafts && Boolean(records.get(file)?.facts.draft);
    const findings: Finding[][] = [];
    const analysed = this.#shares.map((share) => {
      const { language, name, borrowed } = share;
      const found = new Problems();
      const result = this.#analysisOf(share, isHidden).run(records, this.#storeOf(language, cache), drafts, found);
      findings.push(found.list());
      return { ...result, language, name: name(), borrowed };
    });
    this.#report(findings, problems);

    for (const { tag, prefix, place } of this.#workspace.languages.slice(1)) {
      const owner = analysed[0]?.build.site.outputs.ownerOf(prefix);
      if (owner)
        problems.error(
          place,
          `the language "${tag}" and ${owner} both need the folder "${prefix}"`,
          'rename that page',
        );
    }
    return analysed;
  }
}
