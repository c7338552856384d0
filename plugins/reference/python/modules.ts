// Finds modules as Python would, and parses those that are asked for.
import { leniently } from '../../convert/leniently.ts';
import { Failure } from '../../model/diagnostic.ts';
import type { GeneratorContext } from '../../model/generator.ts';
import { hash } from '../../model/hash.ts';
import { remember } from '../../model/lazy.ts';
import { inMebibytes, LIMITS } from '../../model/limits.ts';
import { joinPath } from '../../model/url.ts';
import { type Definition, withStub } from './definition.ts';
import type { ParsedModule } from './parse.ts';

export interface Module {
  /** Dotted. */
  name: string;
  definition: Definition;
  /** Those of a package. A namespace package may have several. */
  folders: string[];
}

const IDENTIFIER = /^[\p{L}_][\p{L}\p{N}_]*$/u;

export class Modules {
  readonly #roots: string[];
  readonly #context: GeneratorContext;
  readonly #parse: (text: string, file: string) => ParsedModule;
  readonly #found = new Map<string, Module | undefined>();
  readonly #listings = new Map<string, Set<string>>();
  readonly #lines = new Map<string, string[]>();
  #count = 0;

  constructor(roots: string[], context: GeneratorContext, parse: (text: string, file: string) => ParsedModule) {
    this.#context = context;
    this.#parse = parse;
    this.#roots = [...new Set(roots)].flatMap((root) => [root, ...this.#packagesOfEnvironment(root)]);
  }

  #list(folder: string): Set<string> {
    return remember(this.#listings, folder, () => new Set(this.#context.files.list(folder)));
  }

  #packagesOfEnvironment(root: string): string[] {
    if (!this.#list(root).has('pyvenv.cfg')) return [];
    const versions = [...this.#list(joinPath(root, 'lib'))].map((name) => joinPath('lib', name));
    return ['Lib', ...versions].map((folder) => joinPath(root, folder, 'site-packages'));
  }

  #read(file: string): Definition | undefined {
    const { files, problems, memo } = this.#context;
    if (++this.#count > LIMITS.pythonModules)
      throw new Failure({ file }, `more Python files are reached than the limit of ${LIMITS.pythonModules}`);
    return leniently(problems, { file }, (met) => {
      const text = files.text(file, met);
      if (text.length > LIMITS.pythonModuleBytes)
        throw new Failure({ file }, `the module is larger than the limit of ${inMebibytes(LIMITS.pythonModuleBytes)}`);
      const { definition, errorLine } = memo(`${file} ${hash(text)}`, () => this.#parse(text, file));
      if (errorLine)
        met.warn({ file, line: errorLine }, 'this is not valid Python', 'definitions from here on may be missing');
      return definition;
    });
  }

  /** `stem.py` with the types of `stem.pyi`, or either alone. */
  #definition(folder: string, stem: string): Definition | undefined {
    const [own, stub] = ['py', 'pyi'].map((ending) =>
      this.#list(folder).has(`${stem}.${ending}`) ? this.#read(joinPath(folder, `${stem}.${ending}`)) : undefined,
    );
    return own && stub ? withStub(own, stub) : (own ?? stub);
  }

  #search(name: string): Module | undefined {
    const dot = name.lastIndexOf('.');
    const last = name.slice(dot + 1);
    if (!IDENTIFIER.test(last)) return undefined;
    const portions: string[] = [];
    for (const place of dot < 0 ? this.#roots : (this.find(name.slice(0, dot))?.folders ?? [])) {
      const folder = this.#list(place).has(`${last}/`) ? joinPath(place, last) : undefined;
      const init = folder === undefined ? undefined : this.#definition(folder, '__init__');
      const definition = init ?? this.#definition(place, last);
      if (definition)
        return { name, definition: { ...definition, name: last }, folders: init && folder ? [folder] : [] };
      if (folder !== undefined) portions.push(folder);
    }
    if (!portions.some((folder) => this.#holdsPython(folder, 4))) return undefined;
    const definition: Definition = { kind: 'module', name: last, file: '', line: 1, endLine: 1, members: new Map() };
    return { name, definition, folders: portions };
  }

  #holdsPython(folder: string, depth: number): boolean {
    const names = [...this.#list(folder)];
    const isPackage = (name: string): boolean =>
      name.endsWith('/') && IDENTIFIER.test(name.slice(0, -1)) && this.#holdsPython(joinPath(folder, name), depth - 1);
    return names.some((name) => /\.pyi?$/.test(name)) || (depth > 0 && names.some(isPackage));
  }

  find(name: string): Module | undefined {
    return remember(this.#found, name, () => this.#search(name));
  }

  /** The names that may be modules within these folders. None is read for that. */
  namesIn(folders = this.#roots): string[] {
    const names = folders.flatMap((folder) =>
      [...this.#list(folder)].flatMap((name) => /^(.*)(?:\.pyi?|\/)$/.exec(name)?.[1] ?? []),
    );
    return [...new Set(names)]
      .filter((name) => IDENTIFIER.test(name) && !/^__(?:init|pycache|main)__$/.test(name))
      .sort();
  }

  codeOf({ file, line, endLine }: Definition): string {
    const { files, problems } = this.#context;
    const lines = remember(this.#lines, file, () => files.text(file, problems).split('\n')).slice(line - 1, endLine);
    const margin = lines[0]?.search(/\S/) ?? 0;
    return lines.map((one) => one.slice(Math.min(margin, Math.max(0, one.search(/\S|$/))))).join('\n');
  }
}
