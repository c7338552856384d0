import type { MarkdownIt, Token } from 'markdown-it';
import type { Place } from '../model/diagnostic.ts';
import { metaOf } from '../source/facts.ts';
import { splitFrontMatter } from '../source/front-matter.ts';
import type { Document, Source, SourceEnv } from './context.ts';
import { checkIncludeDepth, checkIncluded, reportCycle } from './include-checks.ts';
import type { Defined } from './links.ts';
import { envOf, placeOf, setOrigins } from './origin.ts';
import { asQuoted } from './quoted.ts';
import { sectionOf } from './section.ts';
import { isTemplated, templates } from './templates/pages.ts';
import { withValues } from './templates/stand-ins.ts';
import { valueNames, values, withSettingValues } from './templates/values.ts';
import { TextRewriter } from './text-rules.ts';

/** Composer CMS sites include these generated files; here they are directives. */
const LIBRARY_INCLUDES: Record<string, string> = { index: 'digest', sitemap: 'sitemap' };

interface Include {
  file: string;
  id?: string;
  /** The same for includes that give the same text. */
  key: string;
  place?: Place;
}

interface Size {
  bytes: number;
  count: number;
  depth: number;
}

const linkOf = (from: string | undefined, to: string): string => `${from}\0${to}`;

/** Parses the files of one document into blocks, and puts included files in the place of their directives. */
export class Includes {
  readonly #md: MarkdownIt;
  readonly #document: Document;
  readonly #isDirective: (name: string) => boolean;
  readonly #rewriter: TextRewriter;
  readonly #sizes = new Map<string, Size>();
  /** Tokens that were parsed to be measured, and can serve one use. */
  readonly #spare = new Map<string, Token[]>();
  /** The includes that would close a cycle, and are left out. */
  readonly #cycles = new Set<string>();
  readonly #total: Size = { bytes: 0, count: 0, depth: 0 };

  constructor(md: MarkdownIt, document: Document, isDirective: (name: string) => boolean) {
    this.#md = md;
    this.#document = document;
    this.#isDirective = isDirective;
    const theirs = document.dialect.text ?? [];
    const ours = valueNames(document).length > 0 && !document.dialect.isLiteral?.(document.meta) ? [values] : [];
    this.#rewriter = new TextRewriter(isTemplated(document) ? [templates, ...theirs] : [...theirs, ...ours], document);
  }

  /** The block tokens of a source, with all that it includes. */
  expand(written: Source): Token[] {
    const source = this.#rewriter.rewrite(withSettingValues(written, this.#document));
    const tokens = this.#parse(source);
    if (source.quoted) return asQuoted(tokens, source.quoted);
    if (!source.tokens && !source.text.includes('<!--')) return tokens;
    // Measuring comes first, so that includes which double at each level are refused before they take any memory.
    this.#total.bytes += Buffer.byteLength(source.text);
    const chain = source.embedded ? [] : [source.file];
    this.#measure(tokens, chain, this.#total);
    return this.#splice(tokens, chain[0], []);
  }

  #parse(source: Source): Token[] {
    const shared = this.#document.references;
    const env: SourceEnv = { document: this.#document, source, references: Object.create(null) };
    const tokens = source.tokens ?? [];
    if (!source.tokens) this.#md.block.parse(source.text, this.#md, env, tokens);
    setOrigins(tokens, env);
    for (const token of tokens) {
      const label = token.type === 'reference_definition' && String(token.meta?.label);
      const reference = label && env.references?.[label];
      if (!label || !reference) continue;
      (reference as Defined).definition ??= token;
      shared[label] ??= reference;
    }
    // V8 keeps a prototype, and the whole page with it, until a full garbage collection. So it is the last resort.
    const differs = Object.entries(env.references ?? {}).some(([label, own]) => shared[label] !== own);
    if (differs) Object.setPrototypeOf(env.references, shared);
    else env.references = shared;
    return tokens;
  }

  #includeIn(token: Token): Include | undefined {
    if (token.type !== 'directive') return undefined;
    const [name = ''] = token.info.split(/\s/, 1);
    if (this.#isDirective(name)) return undefined;
    const info = withValues(this.#document, token.info);
    const target = (name === 'include' ? info.slice(name.length) : info).trim().replace(/^"(.*)"$/, '$1');
    const generated = /(?:^|\/)(index|sitemap)-include\.md\.cms$/.exec(target)?.[1];
    if (generated) token.info = LIBRARY_INCLUDES[generated] ?? '';
    if (generated || target === '') return undefined;

    const { files } = this.#document;
    const from = envOf(token)?.source.file ?? '';
    const whole = files.resolve(target, from);
    const [, path, id] = (!files.exists(whole) && /^(.+)#([^#/]+)$/.exec(target)) || [];
    const file = path ? files.resolve(path, from) : whole;
    // A bare word that names no file is more likely a mistyped directive.
    if (
      name !== 'include' &&
      !/[./]/.test(name) &&
      !/^[^.]*\.md(?:\.cms)?$/.test(path ?? target) &&
      !files.exists(file)
    )
      return undefined;
    return { file, id, key: id ? `${file}#${id}` : file, place: placeOf(token) };
  }

  #read({ file, id, place }: Include): { tokens: Token[]; bytes: number } {
    const { files, problems } = this.#document;
    const read = problems.attempt(() => {
      const { fields, body, line } = splitFrontMatter(files.text(file, problems, place), file);
      return this.#rewriter.rewrite({ file, text: body, line, meta: metaOf(fields) });
    });
    if (!read) return { tokens: [], bytes: 0 };
    const tokens = this.#parse(read);
    const part = id ? problems.attempt(() => sectionOf(tokens, id, file), place) : tokens;
    return { tokens: part ?? [], bytes: Buffer.byteLength(read.text) };
  }

  #measure(tokens: Token[], chain: string[], size: Size): Size {
    for (const token of tokens) {
      const include = this.#includeIn(token);
      if (!include) continue;
      const { key, place } = include;
      if (reportCycle(chain, key, place, this.#document.problems)) {
        this.#cycles.add(linkOf(chain.at(-1), key));
        continue;
      }
      let inner = this.#sizes.get(key);
      checkIncludeDepth(chain.length + (inner?.depth ?? 0), place);
      if (!inner) {
        const read = this.#read(include);
        inner = this.#measure(read.tokens, [...chain, key], { bytes: read.bytes, count: 0, depth: 0 });
        this.#sizes.set(key, inner);
        this.#spare.set(key, read.tokens);
      }
      size.bytes += inner.bytes;
      size.count += inner.count + 1;
      size.depth = Math.max(size.depth, inner.depth + 1);
      checkIncluded(size.count, size.bytes, place);
    }
    return size;
  }

  #splice(tokens: Token[], from: string | undefined, result: Token[]): Token[] {
    for (const token of tokens) {
      const include = this.#includeIn(token);
      if (!include) {
        result.push(token);
        continue;
      }
      if (this.#cycles.has(linkOf(from, include.key))) continue;
      const included = this.#spare.get(include.key) ?? this.#read(include).tokens;
      this.#spare.delete(include.key);
      this.#document.includes.push({ at: token, tokens: included, isSection: Boolean(include.id) });
      this.#splice(included, include.key, result);
    }
    return result;
  }
}
