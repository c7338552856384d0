// Hugo's settings file, or its folder `config/_default`, as settings of ours.
import { readToml } from '../../../config/toml.ts';
import { readYaml } from '../../../config/yaml.ts';
import { childAt, type PlacedData, toData, withPlace } from '../../model/data.ts';
import type { Problems } from '../../model/diagnostic.ts';
import { folderOf, joinPath, nameOf } from '../../model/url.ts';
import type { ForeignFiles, ForeignReader } from '../../source/dialect.ts';
import { entriesOf, switchAt, textAt } from '../shared/values.ts';

const SPLIT_FOLDER = /(?:^|\/)config\/_default$/;
/** Keys, in lower case, that are read or that ask for nothing which readers would miss. */
const KNOWN =
  /^(?:baseurl|title|copyright|contentdir|languages?(?:code)?|locale|defaultcontentlanguage|params|permalinks|uglyurls|disablepathtolower|enable\w+|markup|pygments\w+|imaging|themes?(?:dir)?|module|disablekinds|minify|build|caches|security|hascjklanguage|timeout)$/;

/** Hugo reads keys in any letter case. */
function inLowerCase(placed: PlacedData): PlacedData {
  if (!(placed.value instanceof Map)) return placed;
  return {
    ...placed,
    value: new Map([...placed.value].map(([key, child]) => [key.toLowerCase(), inLowerCase(child)])),
  };
}

function load(file: string, files: ForeignFiles): PlacedData {
  const read = (one: string): PlacedData =>
    inLowerCase(
      one.endsWith('.toml') ? readToml(files.text(one), one) : readYaml(files.text(one).replaceAll('\t', ' '), one),
    );
  const config = read(file);
  const others = SPLIT_FOLDER.test(folderOf(file)) ? files.list(folderOf(file)) : [];
  const parts = others.flatMap((name): [string, PlacedData][] => {
    const key = /^(?!hugo|config)(\w+)\.(?:toml|ya?ml|json)$/.exec(name)?.[1];
    return key ? [[key.toLowerCase(), read(joinPath(folderOf(file), name))]] : [];
  });
  return { place: config.place, value: new Map([...entriesOf(config), ...parts]) };
}

/** Content that only Hugo's templates can make a page of. Copied as it is, it would show its source. */
function templatesIn(folder: string, files: ForeignFiles): string[] {
  return files.list(folder).flatMap((name) => {
    const file = joinPath(folder, name);
    if (name.endsWith('/')) return templatesIn(file, files);
    return name.endsWith('.gotmpl') || (name.endsWith('.html') && /^(?:---|\+\+\+)\n/.test(files.text(file)))
      ? file
      : [];
  });
}

/** The original first. */
function languagesOf(config: PlacedData): [string, PlacedData][] {
  const original = textAt(config, 'defaultcontentlanguage')?.toLowerCase() ?? 'en';
  const all = entriesOf(childAt(config, 'languages')).filter(([, one]) => !switchAt(one, 'disabled'));
  return all.sort(([a], [b]) => Number(b === original) - Number(a === original));
}

function reportOthers(config: PlacedData, problems: Problems): void {
  for (const [key, given] of entriesOf(config))
    if (!KNOWN.test(key) && switchAt(given) !== false)
      problems.notice(
        given.place,
        'these are not carried over',
        '"Coming from other tools" in the manual says more',
        key,
      );
}

export const readHugo: ForeignReader = (file, files, problems) => {
  const config = load(file, files);
  const languages = languagesOf(config);
  const [tag, original] = languages[0] ?? [];
  const settings = new Map<string, PlacedData>();
  const set = (key: string, value: unknown, from = config): void => {
    if (value !== undefined) settings.set(key, withPlace(value, from.place));
  };
  const given = (...keys: string[]): PlacedData | undefined => childAt(original, ...keys) ?? childAt(config, ...keys);
  const copy = (key: string, ...keys: string[]): void => set(key, textAt(given(...keys)) || undefined, given(...keys));

  const content = joinPath(folderOf(file).replace(SPLIT_FOLDER, ''), textAt(given('contentdir')) ?? 'content');
  const source = languages.length > 1 && nameOf(content) === tag ? folderOf(content) : content;
  set('source', source, given('contentdir'));
  set('urls', switchAt(config, 'uglyurls') ? 'html' : 'pretty');
  copy('brand', 'title');
  copy('copyright', 'copyright');
  copy('description', 'params', 'description');
  copy('repo.url', 'params', 'github_repo');
  if (/^https?:/.test(textAt(config, 'baseurl') ?? '')) copy('url', 'baseurl');
  if (languages.length > 1)
    set(
      'languages',
      languages.map(([one]) => one),
      childAt(config, 'languages'),
    );
  else set('lang', tag ?? textAt(config, 'defaultcontentlanguage'));

  const permalinks = childAt(config, 'permalinks', 'page') ?? childAt(config, 'permalinks');
  const patterns = entriesOf(permalinks).filter(([, { value }]) => typeof value === 'string');
  const params = [config, original].flatMap((owner) => entriesOf(childAt(owner, 'params')));
  set('values', { params: Object.fromEntries(params.map(([key, one]) => [key, toData(one)])) });
  set('markdown.dialect', 'hugo');
  set('markdown.figures', false);
  set('markdown.hugo.permalinks', Object.fromEntries(patterns.map(([key, one]) => [key, one.value])), permalinks);
  set('markdown.hugo.lower_case', !switchAt(config, 'disablepathtolower'));

  const templates = templatesIn(source, files);
  for (const one of templates)
    problems.notice({ file: one }, "pages that Hugo's templates make are left out", 'write them in Markdown', one);
  set(
    'exclude',
    templates.map((one) => one.slice(source.length)),
  );
  reportOthers(config, problems);
  return { place: config.place, value: settings };
};
