// A file that the `data` setting names.
import type * as Csv from 'csv-parse/sync';
import { readToml } from '../../../config/toml.ts';
import { readYaml } from '../../../config/yaml.ts';
import { type Data, toData, withPlace } from '../../model/data.ts';
import { Failure, messageOf } from '../../model/diagnostic.ts';
import { requireLibrary } from '../../model/lazy.ts';
import { LIMITS } from '../../model/limits.ts';

/** Excel writes semicolons where the comma is the decimal mark, and may name the separator on a line of its own. */
function readCsv(typed: string, file: string): Data {
  const [announcement = '', named] = /^"?sep=(.)"?\n/i.exec(typed) ?? [];
  const header =
    typed
      .slice(announcement.length)
      .trimStart()
      .replace(/"[^"]*"/g, '')
      .split('\n', 1)[0] ?? '';
  const [delimiter] = [',', ';', '\t'].sort((a, b) => header.split(b).length - header.split(a).length);
  try {
    return requireLibrary<typeof Csv>('csv-parse/sync').parse<Record<string, string>>(typed, {
      delimiter: named ?? delimiter,
      from_line: named ? 2 : 1,
      columns: true,
      trim: true,
      relax_quotes: true,
      relax_column_count_less: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
    });
  } catch (error) {
    const line = Number((error as { lines?: number }).lines) || undefined;
    throw new Failure({ file, line }, `bad CSV: ${messageOf(error)}`, 'put a value that holds the separator in quotes');
  }
}

function readJson(text: string, file: string): Data {
  try {
    return toData(withPlace(JSON.parse(text), { file }));
  } catch {
    // JSON is YAML, whose reader knows the line of a fault, and takes a comma at the end of a list.
    return toData(readYaml(text.replaceAll('\t', ' '), file, 1, { most: LIMITS.pageBytes }));
  }
}

export function readData(text: string, file: string): Data {
  if (/\.[ct]sv$/i.test(file)) return readCsv(text, file);
  if (/\.json$/i.test(file)) return readJson(text, file);
  return toData(/\.toml$/i.test(file) ? readToml(text, file) : readYaml(text, file, 1, { most: LIMITS.pageBytes }));
}
