// Where Docusaurus puts a page, and what it calls the folders around it.
import { readYaml } from '../../../config/yaml.ts';
import type { Document } from '../../convert/context.ts';
import { leniently } from '../../convert/leniently.ts';
import { childAt } from '../../model/data.ts';
import type { FolderFacts, PageFacts } from '../../model/record.ts';
import { readableName } from '../../model/title.ts';
import { folderOf, nameOf } from '../../model/url.ts';
import { INDEX_NAMES, stemOf } from '../../source/naming.ts';
import { movedTo } from '../shared/moved-page.ts';

const CATEGORY_FILES = ['_category_.json', '_category_.yml', '_category_.yaml'];

/** `02-setup` is `setup`, in second place. A date or a version, as in `2031-01-news` or `1.2-notes`, stays. */
function unnumbered(name: string): { name: string; order?: number } {
  const [, number, rest] = /^(\d+)(?![-_.]\d) *[-_.]+ *([^-_.\s].*)$/.exec(name) ?? [];
  return rest ? { name: rest, order: Number(number) } : { name };
}

const textOf = (data: unknown): string | undefined => (typeof data === 'string' && data.trim()) || undefined;

function category(path: string, { files, problems }: Document): FolderFacts {
  const { name, order } = unnumbered(nameOf(path));
  const file = CATEGORY_FILES.map((one) => files.resolve(`/${path}/${one}`, '')).find(files.exists);
  const placed = file ? leniently(problems, { file }, (met) => readYaml(files.text(file, met), file)) : undefined;
  const field = (key: string): string | undefined => textOf(childAt(placed, key)?.value);
  const position = Number(field('position'));
  return { path, label: field('label'), name: readableName(name), order: Number.isFinite(position) ? position : order };
}

/** `index`, `README`, or a page with the name of its folder. */
function isIndex(path: string): boolean {
  const name = nameOf(stemOf(path)).toLowerCase();
  return INDEX_NAMES.includes(name) || name === nameOf(folderOf(path)).toLowerCase();
}

function addressOf({ path, meta }: PageFacts): string {
  const steps = stemOf(path).split('/');
  const plain = steps.map((step) => unnumbered(step).name);
  const slug = textOf(meta.slug) ?? (isIndex(path) ? './' : (textOf(meta.id) ?? plain.at(-1) ?? ''));
  return slug.startsWith('/') ? slug : [...plain.slice(0, -1), slug].join('/');
}

export function place(facts: PageFacts, document: Document): Partial<PageFacts> {
  const { path } = facts;
  const own = folderOf(path);
  const folders: FolderFacts[] = [];
  for (let folder = own; folder !== ''; folder = folderOf(folder)) folders.push(category(folder, document));

  const { name, order } = unnumbered(nameOf(stemOf(path)));
  // Docusaurus keeps what is in a folder such as `_partials` for importing.
  const isListed = !/(?:^|\/)_/.test(own) && facts.meta.unlisted !== 'true';
  return {
    folders,
    order: facts.order ?? order,
    nav: facts.nav && isListed,
    search: facts.search && isListed,
    ...(own !== '' && isIndex(path) && { heads: own }),
    ...(order !== undefined && facts.title === document.fileTitle && { title: readableName(name) }),
    ...movedTo(addressOf(facts), facts, document.settings.urls),
  };
}
