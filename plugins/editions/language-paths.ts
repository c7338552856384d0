// How paths tell their language: by a folder at the top of the source, `de/a.md`, or by a suffix, `a.de.md`.
import { joinPath, within } from '../model/url.ts';
import type { Language } from './languages.ts';

/** Other files, such as `messages.de.json`, are asked for by their exact names. */
const TAKES_SUFFIX = /\.(?:md|markdown|png|jpe?g|gif|svg|webp|avif|pdf|mp[34]|webm|ogg|[1-9][a-z\d]*|n|man)$/i;
const SUFFIX = /(?<=[^/])\.([\w-]+)(\.\w+)$/;

/** Other generators have folders such as `pt_BR` and `pt-br`. */
const spellingsOf = ({ tag }: Language): string[] => [...new Set([tag, tag.replaceAll('-', '_'), tag.toLowerCase()])];

export interface MarkedPath {
  /** The language that the path names, if any. */
  named?: Language;
  /** The path without that name. */
  plain: string;
}

/** Paths here are from the project. */
export class LanguagePaths {
  readonly original: Language;
  readonly #source: string;
  readonly #bySpelling: Map<string, Language>;

  constructor(languages: Language[], source: string) {
    this.original = languages[0] as Language;
    this.#source = source;
    this.#bySpelling = new Map(languages.flatMap((one) => spellingsOf(one).map((spelling) => [spelling, one])));
  }

  split(path: string): MarkedPath {
    const inSource = within(this.#source, path);
    if (inSource === undefined) return { plain: path };
    const [top = '', ...rest] = inSource.split('/');
    const byFolder = this.#bySpelling.get(top);
    if (byFolder) return { named: byFolder, plain: joinPath(this.#source, ...rest) };
    const bySuffix = TAKES_SUFFIX.test(path) && this.#bySpelling.get(SUFFIX.exec(path)?.[1] ?? '');
    return bySuffix ? { named: bySuffix, plain: path.replace(SUFFIX, '$2') } : { plain: path };
  }

  /** A file that names no language is in the original one. */
  languageOf(file: string): Language {
    return this.split(file).named ?? this.original;
  }

  /** The path that a file without a language marker has in a language's folder. */
  inFolder(language: Language, plain: string): string[] {
    const inSource = within(this.#source, plain);
    return inSource === undefined ? [] : spellingsOf(language).map((top) => joinPath(this.#source, top, inSource));
  }

  /** Every name that a language's own copy of a file may have. */
  marked(language: Language, plain: string): string[] {
    const takesSuffix = TAKES_SUFFIX.test(plain) && within(this.#source, plain) !== undefined;
    const suffixed = spellingsOf(language).map((suffix) => plain.replace(/\.\w+$/, `.${suffix}$&`));
    return [...this.inFolder(language, plain), ...(takesSuffix ? suffixed : [])];
  }
}
