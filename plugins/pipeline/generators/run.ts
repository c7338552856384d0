import { Failure, type Finding, Problems } from '../../model/diagnostic.ts';
import type { Dependencies } from '../../model/files.ts';
import type { Generated, GeneratedFile, Generator, GeneratorContext } from '../../model/generator.ts';
import { hash } from '../../model/hash.ts';
import { remember } from '../../model/lazy.ts';
import { inMebibytes, LIMITS } from '../../model/limits.ts';
import type { ExternalSymbol } from '../../model/symbol.ts';
import { joinPath, leavesRoot, within } from '../../model/url.ts';
import { dataFile, type StoredFile } from '../../source/generated.ts';
import { listFiles } from '../../source/list-files.ts';
import type { Project } from '../../source/project.ts';

/** What one run of a generator gave, and what from. It is plain data, so that it can be cached. */
export interface Run {
  key: string;
  asked: string[];
  dependencies: Dependencies;
  memo: Map<string, unknown>;
  files: Map<string, StoredFile>;
  symbols: ExternalSymbol[];
  symbolsKey: string;
  findings: Finding[];
}

function faultOf({ path, content }: GeneratedFile): string | undefined {
  const plain = joinPath(path);
  if (leavesRoot(plain) || /^(?:[/\\]|\w+:)/.test(path)) return 'is outside the site';
  if (plain === '' || /\/$|[\0-\x1f\\]|[^/]{200}/.test(path)) return 'is no name of a file';
  if (/(?:^|\/)\.(?!well-known\/)/.test(plain)) return 'is a dot file, or in a dot folder';
  return content.length > LIMITS.pageBytes ? `is larger than the limit of ${inMebibytes(LIMITS.pageBytes)}` : undefined;
}

function store({ name, place }: Generator, { files = [], data }: Generated, project: Project): Run['files'] {
  const stored: Run['files'] = new Map();
  const { source } = project;
  // As with globs, a path may start at the project as well as at the source.
  const mayRepeatSource = source !== '' && !project.files.namesIn(source).includes(`${source}/`);
  for (const one of files) {
    const path = joinPath(one.path).normalize();
    const file = mayRepeatSource && within(source, path) ? path : joinPath(source, path);
    const fault = faultOf(one) ?? (stored.has(file) ? 'it has given before' : undefined);
    if (fault)
      throw new Failure(
        place,
        `${name} gave "${one.path}", which ${fault}`,
        'give each page a path of its own, from the source folder',
      );
    stored.set(file, { content: one.content, from: one.from ?? {}, fingerprint: { content: hash(one.content) } });
  }
  for (const [key, content] of data ?? [])
    stored.set(dataFile(key), { content, fingerprint: { content: hash(content) } });
  return stored;
}

/** A Failure is among the findings of the result. */
export async function runGenerator(
  generator: Generator,
  project: Project,
  { key, asked }: Pick<Run, 'key' | 'asked'>,
  earlier?: Run,
): Promise<Run> {
  const problems = new Problems();
  const dependencies: Dependencies = new Map();
  const memo: Run['memo'] = new Map();
  const files = project.files.onDisk().reader(dependencies, project.top.values);
  const context: GeneratorContext = {
    files,
    problems,
    asked,
    list: (glob) => listFiles(project, files, glob, problems),
    memo: <T>(name: string, make: () => T) =>
      remember(memo, name, () => (earlier?.memo.has(name) ? earlier.memo.get(name) : make())) as T,
  };
  let made: Pick<Run, 'files' | 'symbols'> = { files: new Map(), symbols: [] };
  try {
    const generated = await generator.run(context);
    made = { files: store(generator, generated, project), symbols: generated.symbols ?? [] };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    problems.add([error.diagnostic.file ? error.diagnostic : { ...generator.place, ...error.diagnostic }]);
  }
  const symbolsKey = hash(JSON.stringify(made.symbols));
  return { key, asked, dependencies, memo, ...made, symbolsKey, findings: problems.list() };
}
