// The result of converting one page. It is plain data, so that it can be made in a worker and cached.
import type { PlacedData } from './data.ts';
import type { PageDate } from './dates.ts';
import type { Finding } from './diagnostic.ts';
import type { Dependencies } from './files.ts';
import type { GeneratedFrom } from './generator.ts';
import type { Feature, FormulaPlaces, Heading, Link, Meta, Term } from './page.ts';
import type { CrossPageSlot } from './slot.ts';
import type { DefinedSymbol } from './symbol.ts';

/** A source file that becomes a page. */
export interface PageFile {
  /** From the project, as it is spelled on disk. */
  file: string;
  /** From the source folder, in Unicode NFC. */
  path: string;
  output: string;
  /** `markdown`, `manPage`, or the file ending that a plugin reads. */
  reader: string;
  /** The project file that it is a symbolic link to. */
  linkedTo?: string;
  /** Set if a generator gave it. `file` is then its identity, and is not on disk. */
  generated?: GeneratedFrom;
  /** In a site with several languages, the tag of its own. */
  language?: string;
  /** Many pages start with the same heading as this one, so that heading is a banner and not its title. */
  hasBanner?: boolean;
}

/** The file that a writer edits to change a page, if there is one. */
export const editedFileOf = ({ file, linkedTo, generated }: PageFile): string | undefined =>
  generated ? generated.file : (linkedTo ?? file);

/** What the front matter of a page says, checked and typed. */
export interface Facts {
  title?: string;
  description?: string;
  label?: string;
  order?: number;
  date?: PageDate;
  draft: boolean;
  nav: boolean;
  search: boolean;
  /** Its weight in search, if it names one. */
  boost?: number;
  slides: boolean;
  aliases: Link[];
  redirect?: Link;
}

/** A folder's metadata, from a file such as `_category_.json`. */
export interface FolderFacts {
  /** From the source. */
  path: string;
  /** Overrides the title of the folder's index page, which `name` does not. */
  label?: string;
  name: string;
  order?: number;
}

export interface Author {
  /** As front matter names them. */
  id: string;
  name: string;
  description?: string;
  slug?: string;
  url?: string;
  avatar?: Link;
}

export interface PostFacts {
  /** The folder of its blog. */
  blog: string;
  authors: Author[];
  categories: string[];
  isPinned: boolean;
}

/** What other pages may depend on. While no page's facts change, neither do links, tree or archives. */
export interface PageFacts extends PageFile, Omit<Facts, 'description'> {
  meta: Meta;
  title: string;
  /** The page's own layer of settings. */
  settings?: PlacedData;
  symbols?: DefinedSymbol[];
  hasTerms: boolean;
  /** The outputs of the images that were within its file. */
  media?: string[];
  /** It asks search engines to leave it out. */
  noindex?: boolean;
  /** The output that it asks for, in place of its file's. */
  address?: string;
  /** The folder that it stands for, if its output does not tell. */
  heads?: string;
  folders?: FolderFacts[];
  /** What orders it among pages of the same `order`, in place of its file's name. */
  sortName?: string;
  /** Until this instant it is a draft. */
  dueAt?: number;
  /** Its picture, for a shared link and for a list of posts. */
  image?: Link;
  post?: PostFacts;
}

/** What every build needs of every page. */
export interface PageRecord {
  facts: PageFacts;
  /** A fingerprint of the facts. */
  factsKey: string;
  description: string;
  /** The heading that it opens with, if that is its title or its banner. */
  opening?: string;
  anchors: string[];
  /** In a site with several languages: what it takes to match the headings of a translation to the original's. */
  outline?: Pick<Heading, 'level' | 'id'>[];
  links: Link[];
  terms: Term[];
  formulas?: FormulaPlaces;
  /** What pointing at a link to one of its symbols shows, as HTML by anchor. It is JSON. */
  previews?: string;
  features: Feature[];
  gathers: CrossPageSlot[];
  findings: Finding[];
  /** What it was made from: the key of its folder's settings, and each file read, with its fingerprint. */
  settingsKey: string;
  dependencies: Dependencies;
  /** The keys of its body and of its plain text, which are read only when needed. Empty if it failed. */
  bodyKey: string;
  textKey: string;
}

export interface PageBody {
  /** It still holds slot marks. */
  html: string;
  headings: Heading[];
  opensWithTitle: boolean;
  /** Under `markdown_copies`, its text with slots for links. */
  markdown?: string;
}

export function packBody({ html, ...rest }: PageBody): Uint8Array {
  return Buffer.from(`${JSON.stringify(rest)}\n${html}`);
}

export function unpackBody(bytes: Uint8Array): PageBody {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const split = buffer.indexOf('\n');
  return { ...JSON.parse(buffer.toString('utf8', 0, split)), html: buffer.toString('utf8', split + 1) };
}
