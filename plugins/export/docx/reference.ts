// What is taken from the .docx of `book.reference`: its styles, its page, and its headers and footers.
import { posix } from 'node:path';
import type { CheerioAPI } from 'cheerio/slim';
import type { Book } from '../model.ts';
import type { Page } from '../office/layout.ts';
import { named, ReferenceFile, select } from '../office/reference.ts';
import { type Content, element, join, verbatim, type Xml } from '../xml.ts';
import { RELATIONS, TWIPS_PER_POINT } from './markup.ts';
import type { Numbering } from './numbering.ts';
import { type Package, type Relations, relationsPath } from './package.ts';
import { language, ownStyleId, type StyleIds } from './styles.ts';

const DOCUMENT = 'word/document.xml';
/** Keeps the names of copied parts apart from ours. */
const COPIED = 'reference-';

const renamed = (path: string): string => path.replace(/[^/]*$/, `${COPIED}$&`);
const rootOf = ($: CheerioAPI): Xml => verbatim($.xml($.root().children()));

export class Reference {
  readonly #file: ReferenceFile;
  readonly #styles: CheerioAPI;
  readonly #numbering: CheerioAPI | undefined;
  readonly #document: CheerioAPI | undefined;
  /** By their names in lower case. */
  readonly #styleIds = new Map<string, string>();
  readonly #copied = new Set<string>();

  constructor(reference: NonNullable<Book['reference']>) {
    this.#file = new ReferenceFile(reference, '.docx');
    this.#styles = this.#file.styles('word/styles.xml', 'w:styles');
    this.#numbering = this.#file.xml('word/numbering.xml');
    this.#document = this.#file.xml(DOCUMENT);
    for (const style of select(this.#styles, 'w:style')) {
      const name = this.#styles(style).children(named('w:name')).attr('w:val') ?? '';
      this.#styleIds.set(name.toLowerCase(), style.attribs['w:styleId'] ?? '');
    }
  }

  readonly styleId: StyleIds = (name) => this.#styleIds.get(name.toLowerCase()) ?? ownStyleId(name);

  get #section() {
    return this.#document?.(named('w:body > w:sectPr'));
  }

  /** Its page size and margins, where it sets them. */
  page(ours: Page): Page {
    const length = (holder: string, name: string, otherwise: number): number => {
      const found = Number(this.#section?.children(named(holder)).attr(`w:${name}`));
      return Number.isFinite(found) ? Math.abs(found) / TWIPS_PER_POINT : otherwise;
    };
    const margin = (side: keyof Page): number => length('w:pgMar', side, ours[side]);
    const size = { width: length('w:pgSz', 'w', ours.width), height: length('w:pgSz', 'h', ours.height) };
    return this.#file.page(size, margin);
  }

  /** Its styles, and those of ours that it lacks. */
  stylesWith(ours: Map<string, Xml>, lang: string): Xml {
    const $ = this.#styles;
    const theirs = new Set(this.#styleIds.values());
    const missing = [...ours].filter(([name]) => !theirs.has(this.styleId(name)));
    select($, 'w:styles').append(join(missing.map(([, style]) => style)));
    select($, 'w:rPrDefault w:lang').replaceWith(language(lang));
    return rootOf($);
  }

  /** Whether even pages have a header and footer of their own. */
  get hasEvenMargins(): boolean {
    const setting = this.#file.xml('word/settings.xml')?.(named('w:evenAndOddHeaders')).get(0);
    return setting !== undefined && 'attribs' in setting && !/^(?:0|false|off)$/.test(setting.attribs['w:val'] ?? '');
  }

  get lastNumberingId(): number {
    const lists = this.#numbering ? select(this.#numbering, 'w:abstractNum, w:num').toArray() : [];
    return lists.reduce(
      (last, { attribs }) => Math.max(last, Number(attribs['w:abstractNumId'] ?? attribs['w:numId']) || 0),
      0,
    );
  }

  /** Its lists, which its styles may name, and ours. Word wants all definitions before any instance. */
  numberingWith({ definitions, instances }: Numbering): Xml | undefined {
    const $ = this.#numbering;
    if (!$) return undefined;
    // A bullet that is a picture would need that picture's part.
    select($, 'w:numPicBullet, w:lvlPicBulletId, w:numIdMacAtCleanup').remove();
    select($, 'w:numbering').prepend(join(definitions)).append(join(instances));
    return rootOf($);
  }

  /** Copies a part with all that it refers to, such as the logo in a header. */
  #copy(path: string, parts: Package): void {
    const bytes = this.#file.bytes(path);
    if (!bytes) throw this.#file.fault(`its part ${path} is missing`);
    if (this.#copied.has(path)) return;
    this.#copied.add(path);
    parts.add(renamed(path), this.#typeOf(path), bytes);
    const $ = this.#file.xml(relationsPath(path));
    if (!$) return;
    for (const { attribs } of $('Relationship:not([TargetMode=External])')) {
      const target = attribs.Target ?? '';
      this.#copy(posix.resolve('/', posix.dirname(path), target).slice(1), parts);
      attribs.Target = renamed(target);
    }
    parts.addRelations(renamed(path), rootOf($));
  }

  #typeOf(path: string): string {
    const types = this.#file.xml('[Content_Types].xml')?.('Override, Default').toArray() ?? [];
    const ending = posix.extname(path).slice(1).toLowerCase();
    const found =
      types.find(({ attribs }) => attribs.PartName === `/${path}`) ??
      types.find(({ attribs }) => attribs.Extension?.toLowerCase() === ending);
    return found?.attribs.ContentType ?? 'application/octet-stream';
  }

  /** Copies the part behind one of the reference's relationships, and returns our relationship id for the copy. */
  #adopt(isWanted: (relation: Record<string, string>) => boolean, parts: Package, relations: Relations) {
    const all = this.#file.xml(relationsPath(DOCUMENT))?.('Relationship').toArray() ?? [];
    const { Type, Target } = all.map(({ attribs }) => attribs).find(isWanted) ?? {};
    if (!Type || !Target) return undefined;
    this.#copy(posix.resolve('/word', Target).slice(1), parts);
    return relations.to(Type, renamed(Target));
  }

  /** The theme holds the fonts and colours that its styles name. */
  copyTheme(parts: Package, relations: Relations): void {
    this.#adopt(({ Type }) => Type === `${RELATIONS}/theme`, parts, relations);
  }

  /** Gives the references to its running header and footer, if it has any. */
  copyMargins(parts: Package, relations: Relations): Content {
    const found = this.#section?.children(named('w:headerReference, w:footerReference')).toArray() ?? [];
    const references = found
      .filter(({ attribs }) => attribs['w:type'] === 'default' || (attribs['w:type'] === 'even' && this.hasEvenMargins))
      .map(({ name, attribs }) => {
        const id = this.#adopt(({ Id }) => Id === attribs['r:id'], parts, relations);
        return id !== undefined && element(name, { 'w:type': attribs['w:type'], 'r:id': id });
      });
    return references.length > 0 && references;
  }
}
