// An mkdocs.yml or zensical.toml as data. A Python tag stays a name.
import { mergeLayers } from '../../../../config/cascade.ts';
import { readToml } from '../../../../config/toml.ts';
import { readYaml } from '../../../../config/yaml.ts';
import { childAt, itemsOf, type PlacedData } from '../../../model/data.ts';
import { Failure, type Place, Problems } from '../../../model/diagnostic.ts';
import { readVariable } from '../../../model/environment.ts';
import { printable } from '../../../model/escape.ts';
import { folderOf, joinPath } from '../../../model/url.ts';
import type { ForeignFiles } from '../../../source/dialect.ts';
import { entriesOf, textAt } from '../../shared/values.ts';

/** `!ENV NAME`, or `!ENV [NAME, OTHER, default]`. */
function fromEnvironment(placed: PlacedData): PlacedData {
  const names = [...itemsOf(placed)];
  const fallback = names.length > 1 ? names.pop() : undefined;
  const found = names.map((name) => readVariable(textAt(name) ?? '')).find((value) => typeof value === 'string');
  return { place: placed.place, value: found === undefined ? (fallback?.value ?? null) : printable(found) || null };
}

function withEnvironment(placed: PlacedData): PlacedData {
  const { tag, value } = placed;
  if (tag === '!ENV') return fromEnvironment(placed);
  if (Array.isArray(value)) return { ...placed, value: value.map(withEnvironment) };
  if (!(value instanceof Map)) return placed;
  return { ...placed, value: new Map([...value].map(([key, child]) => [key, withEnvironment(child)])) };
}

/** A value in quotes or brackets, and what stands before it on its first line. */
const ENCLOSED = /^([^\n#"[]*[:-] +)("(?:\\.|[^"\\])*"|'(?:''|[^'])*'|\[[^\]]*\])/gm;

/** PyYAML lets a value in quotes or brackets go on at any indentation, which the standard does not. */
export function readPyYaml(text: string, file: string): PlacedData {
  const read = (yaml: string): PlacedData => readYaml(yaml, file, 1, { python: true });
  const indented = (_: string, key: string, value: string): string =>
    key + value.replaceAll('\n', `\n${' '.repeat(key.length)}`);
  return new Problems().attempt(() => read(text)) ?? read(text.replace(ENCLOSED, indented));
}

function loadYaml(file: string, files: ForeignFiles, heirs: string[], named?: Place): PlacedData {
  if (heirs.includes(file))
    throw new Failure(named, `INHERIT forms a cycle: ${[...heirs, file].join(' → ')}`, 'remove one of them');
  const own = withEnvironment(readPyYaml(files.text(file, named), file));
  if (own.value === null && heirs.length > 0) return { ...own, value: new Map() };
  if (!(own.value instanceof Map))
    throw new Failure(own.place, 'the settings must be a map', 'write one "key: value" a line, such as site_name');
  const parent = childAt(own, 'INHERIT');
  if (typeof parent?.value !== 'string') return own;
  return mergeLayers(loadYaml(joinPath(folderOf(file), parent.value), files, [...heirs, file], parent.place), own);
}

/** In TOML the dots of `pymdownx.blocks.tab` make tables of these. */
const PACKAGES = /^(?:pymdownx(?:\.blocks)?|(?:markdown|material|zensical)(?:\.extensions)?)$/;

const withDottedNames = (placed: PlacedData, prefix = ''): [string, PlacedData][] =>
  entriesOf(placed).flatMap(([key, child]) =>
    PACKAGES.test(prefix + key) ? withDottedNames(child, `${prefix}${key}.`) : [[prefix + key, child]],
  );

function loadToml(file: string, files: ForeignFiles): PlacedData {
  const top = readToml(files.text(file), file);
  const project = childAt(top, 'project') ?? top;
  const extensions = childAt(project, 'markdown_extensions');
  if (extensions?.value instanceof Map) extensions.value = new Map(withDottedNames(extensions));
  return project;
}

export const loadConfig = (file: string, files: ForeignFiles): PlacedData =>
  file.endsWith('.toml') ? loadToml(file, files) : loadYaml(file, files, []);
