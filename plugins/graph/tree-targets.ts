import type { Place, Problems } from '../model/diagnostic.ts';
import { once } from '../model/lazy.ts';
import type { PageFile } from '../model/record.ts';
import { didYouMean } from '../model/suggest.ts';
import type { ExplicitNavigation, TreeEntry } from '../model/tree-entry.ts';
import { decodeUrl, folderOf, isExternal, joinPath, nameOf, relativePath, within } from '../model/url.ts';
import { MARKDOWN } from '../source/naming.ts';
import type { Addresses } from './addresses.ts';
import type { PageTree } from './tree.ts';
import type { SourcePage, TreeNode } from './types.ts';

/** What explicit navigation can name. */
export interface NavigationInput {
  source: string;
  addresses: Addresses;
  pages: SourcePage[];
  /** The drafts among them too. */
  files: PageFile[];
  automatic: PageTree;
  problems: Problems;
}

/** What a target is. It is none of these if it is missing or a draft. */
export interface Found {
  page?: SourcePage;
  /** A folder of the automatic tree. */
  folder?: TreeNode;
  link?: TreeNode['link'];
}

/** Finds what the entries of explicit navigation name, and warns of what is not there. */
export class TreeTargets {
  readonly #around: NavigationInput;
  readonly #base: string;
  readonly #idsOf: NonNullable<ExplicitNavigation['idsOf']>;
  readonly #byOutput: Map<string, SourcePage>;
  readonly #byId = once(() => {
    const ids = ({ content: { facts } }: SourcePage): string[] => this.#idsOf(facts.path, facts.meta);
    return new Map(this.#around.pages.flatMap((page) => ids(page).map((id) => [id, page])));
  });

  constructor(around: NavigationInput, { base, idsOf = () => [] }: ExplicitNavigation) {
    this.#idsOf = idsOf;
    this.#around = around;
    this.#base = base;
    this.#byOutput = new Map(around.pages.map((page) => [page.output, page]));
  }

  /** A path that the tree holds, from the source. */
  pathOf(text: string): string | undefined {
    const { source } = this.#around;
    return within(source, joinPath(text.startsWith('/') ? source : this.#base, text))?.normalize();
  }

  find({ target, place }: TreeEntry): Found {
    if (!target || target.kind === 'glob') return {};
    const { kind, text } = target;
    if (kind === 'id') return this.#withId(text, place);
    const link = { target: text, place };
    if (isExternal(text)) return { link };

    const { addresses, automatic } = this.#around;
    const folder = automatic.folders.get(this.pathOf(decodeUrl(text)) ?? '/');
    if (folder && kind === 'folder') return { folder };
    // Like any path in a settings file, it may also start from that file.
    const tries = [this.#base, folderOf(place.file)].map((from) => addresses.resolve(text, joinPath(from, '_')));
    const found = tries.find(({ destination }) => destination);
    const page = this.#byOutput.get(found?.destination?.output ?? '');
    if (page && found?.suffix === '') return { page };
    if (folder) return { folder };
    if (found || !MARKDOWN.test(text)) return { link };
    this.#missingPage(text, tries[0]?.path ?? '', place);
    return {};
  }

  #withId(id: string, place: Place): Found {
    const page = this.#byId().get(id.normalize());
    if (page) return { page };
    const isDraft = this.#unpublished().some(({ path }) => this.#idsOf(path).includes(id));
    const hint = didYouMean(id, this.#byId().keys()) ?? 'an id is the path of a page without its ending';
    if (!isDraft) this.#around.problems.warn(place, `no page has the id "${id}"`, hint);
    return {};
  }

  readonly #unpublished = once(() => this.#around.files.filter(({ output }) => !this.#byOutput.has(output)));

  #missingPage(typed: string, path: string, place: Place): void {
    if (this.#unpublished().some((page) => joinPath(this.#around.source, page.path) === path)) return;
    const names = this.#around.files.map(({ file }) => relativePath(this.#base, file));
    const [moved, other] = names.filter((name) => nameOf(name) === nameOf(typed));
    const hint = moved && !other ? `did you mean "${moved}"?` : didYouMean(typed, names);
    this.#around.problems.warn(place, `no page "${typed}"`, hint ?? 'add the page, or take it out of the tree');
  }
}
