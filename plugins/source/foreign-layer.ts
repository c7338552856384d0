// The layer of the cascade that the `from` setting names.
import { checkSettings } from '../../config/check.ts';
import type { PlacedData } from '../model/data.ts';
import { Failure, Problems } from '../model/diagnostic.ts';
import { joinPath } from '../model/url.ts';
import type { SourceDialects } from './dialect.ts';
import type { ProjectFiles } from './files.ts';

export function foreignLayer(
  { place, value }: PlacedData,
  files: ProjectFiles,
  dialects: SourceDialects,
  problems: Problems,
): PlacedData {
  const file = joinPath(String(value).replaceAll('\\', '/'));
  const read = dialects.settingsReader(file);
  const named = place.line ? place : undefined;
  if (!read)
    throw new Failure(named, `"${file}" is no settings file that Composer reads`, `name ${dialects.settingsNames}`);
  const text = (one: string, at = one === file ? named : undefined): string => files.settingsText(one, problems, at);
  const translated = read(
    file,
    { text, exists: (one) => files.hasSettingsFile(one), list: (folder) => files.namesIn(folder) },
    problems,
  );

  // A value that the other tool takes must not stop the build, even if we have no use for it.
  const refused = new Problems();
  const layer = checkSettings(translated, refused);
  problems.add(refused.list().map((one) => (one.severity === 'error' ? { ...one, severity: 'warning' } : one)));
  return layer;
}
