import { isDeepStrictEqual } from 'node:util';
import { isError } from '../model/diagnostic.ts';
import { hash } from '../model/hash.ts';
import { remember } from '../model/lazy.ts';
import { mediaKey } from '../model/media.ts';
import type { PageFile, PageRecord } from '../model/record.ts';
import { folderOf } from '../model/url.ts';
import type { Cache } from '../output/cache.ts';
import type { Progress } from '../output/make.ts';
import type { ProjectFiles } from '../source/files.ts';
import type { PageSettings } from '../source/settings.ts';
import { meaningOf } from '../source/settings-meaning.ts';
import { misjudgedBanners } from './banners.ts';
import type { Converted } from './convert-page.ts';
import { convertPages, type Help } from './workers.ts';
import type { Workspace } from './workspace.ts';

interface Stored {
  /** Covers what all pages depend on alike. */
  key: string;
  records: Map<string, PageRecord>;
  /** What the settings meant that the records were made with, by their keys. */
  settingsFingerprints: Map<string, string>;
}

/** Looking for unused blobs takes a pass over all pages, so it waits for this many conversions. */
const RELEASE_AFTER = 25;

/** Whether it holds the line of something in a settings file, such as a header that is missing. */
const pointsAtSettings = ({ findings, links, dependencies }: PageRecord): boolean =>
  [...findings, ...links.map(({ place }) => place)].some(({ file }) => !dependencies.has(file ?? ''));

/** The converted pages of a project, kept up to date and cached. */
export class Records {
  readonly #cache: Cache;
  #stored: Stored | undefined;
  #unsaved = false;
  #sinceRelease = 0;
  /** The pages of the last refresh, and the files that have been edited since. */
  #pages?: PageFile[];
  #edited: string[] = [];
  /** Records that may have been made in another thread, from files that this one has not seen. */
  readonly #unseen = new Map<string, PageRecord>();

  constructor(cache: Cache) {
    this.#cache = cache;
    this.#stored = cache.load<Stored>('pages');
  }

  /** Converts the pages that are new or whose inputs have changed. Gives all of them, by file. */
  async refresh(
    workspace: Workspace,
    pages: PageFile[],
    hooks: Help & { progress?: Progress },
  ): Promise<Map<string, PageRecord>> {
    const { project, projectIn, plugins, layouts } = workspace;
    const key = hash(plugins.key, layouts.partialsKey, project.source);
    const before = this.#stored?.key === key ? this.#stored.records : new Map<string, PageRecord>();
    // The same list means the same workspace, in which only the files that were edited can have changed.
    const edited = pages === this.#pages && before.size > 0 ? new Set(this.#edited) : undefined;
    const records = edited ? new Map(before) : new Map<string, PageRecord>();
    const settingsFingerprints = this.#stored?.settingsFingerprints ?? new Map<string, string>();
    const settingsOf = ({ file, language }: PageFile): PageSettings => projectIn(language).settings.at(folderOf(file));
    const meaningAt = (settings: PageSettings): string =>
      remember(settingsFingerprints, settings.key, () => meaningOf(settings));
    // A line that is added to the settings, as for a new version, moves those below it and changes no page.
    const hasSettings = (record: PageRecord, settings: PageSettings): boolean =>
      record.settingsKey === settings.key ||
      (settingsFingerprints.get(record.settingsKey) === meaningAt(settings) && !pointsAtSettings(record));
    const isCurrent = (record: PageRecord, page: PageFile): boolean =>
      (['path', 'output', 'reader', 'linkedTo'] as const).every((name) => record.facts[name] === page[name]) &&
      isDeepStrictEqual(record.facts.generated, page.generated) &&
      hasSettings(record, settingsOf(page)) &&
      project.files.unchanged(record.dependencies);
    const stale = pages.filter((page) => {
      const record = before.get(page.file);
      // A plugin can fail for a reason that is in no file.
      if (!record || record.findings.some(isError)) return true;
      if (edited) return [...record.dependencies.keys()].some((file) => edited.has(file)) && !isCurrent(record, page);
      if (!isCurrent(record, page)) return true;
      records.set(page.file, record);
      return false;
    });

    let done = 0;
    const receive = ({ record, blobs }: Converted): void => {
      records.set(record.facts.file, record);
      meaningAt(settingsOf(record.facts));
      this.#unseen.set(record.facts.file, record);
      for (const [name, blob] of blobs) this.#cache.put(name, blob);
      if (done < stale.length) hooks.progress?.('converting', ++done, stale.length);
    };
    await convertPages(workspace, stale, receive, hooks);
    await convertPages(workspace, misjudgedBanners(pages, records), receive);
    this.#unsaved ||= stale.length > 0 || records.size !== before.size;
    this.#stored = { key, records, settingsFingerprints };
    this.#sinceRelease += stale.length;
    this.#pages = pages;
    this.#edited = [];
    return records;
  }

  forget(): void {
    this.#stored = undefined;
  }

  /** Makes `files` know of those too that other threads have read. */
  touchDependencies(files: ProjectFiles): void {
    for (const { dependencies } of this.#unseen.values()) files.see(dependencies);
    this.#unseen.clear();
  }

  /** Notes that the files at these real paths have been edited. */
  invalidate(files: ProjectFiles, paths: ReadonlySet<string>): void {
    this.touchDependencies(files);
    this.noteEdited(files.forget(paths));
  }

  /** Notes that these project files have changed. */
  noteEdited(files: string[]): void {
    this.#edited = [...this.#edited, ...files];
  }

  #blobKeys(): Set<string> {
    const keysOf = ({ bodyKey, textKey, facts }: PageRecord): string[] => [
      bodyKey,
      textKey,
      ...(facts.media ?? []).map(mediaKey),
    ];
    return new Set([...(this.#stored?.records.values() ?? [])].flatMap(keysOf));
  }

  /** Frees the blobs of pages as they were before. */
  release(): void {
    if (this.#sinceRelease < RELEASE_AFTER) return;
    this.#cache.holdOnly(this.#blobKeys());
    this.#sinceRelease = 0;
  }

  save(): void {
    if (!this.#unsaved || !this.#stored) return;
    this.#cache.keepOnly(this.#blobKeys());
    const { records, settingsFingerprints } = this.#stored;
    const inUse = new Set([...records.values()].map(({ settingsKey }) => settingsKey));
    this.#cache.save('pages', {
      ...this.#stored,
      settingsFingerprints: new Map([...settingsFingerprints].filter(([key]) => inUse.has(key))),
    });
    this.#unsaved = false;
  }
}
