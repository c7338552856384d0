// The settings that the panel shows and may change, as the schema describes them.
import { checkSettings } from '../../../config/check.ts';
import { fieldOf } from '../../../config/fields.ts';
import { REGIONS } from '../../../config/regions.ts';
import { SCHEMA } from '../../../config/schema.ts';
import { THEMES } from '../../../config/themes.ts';
import { childAt, type Data, itemsOf, type PlacedData, toData, withPlace } from '../../model/data.ts';
import type { Region, Scope, Setting, Sourced } from '../../model/design.ts';
import { Failure, Problems } from '../../model/diagnostic.ts';
import { encodePath, folderOf, isExternal, relativePath, splitUrl } from '../../model/url.ts';
import { isPreset } from '../../source/settings.ts';
import type { Edit } from './changes.ts';
import { editOf, fileOf, type Shown, settingsOf } from './scope.ts';

const KEYS = [
  ...'theme accent css_overlay color_mode navigation.tabs navigation.sections navigation.numbers'.split(' '),
  ...'cols.break cols.order cols.size cols.reorder cols.resize'.split(' '),
];
const SITE_ONLY = ['navigation.numbers'];

const fieldAt = (path: string[]): ReturnType<typeof fieldOf> =>
  path.reduce((field, key) => (field.type === 'group' ? fieldOf(field.keys[key] ?? SCHEMA) : field), fieldOf(SCHEMA));

function sourceOf(shown: Shown, scope: Scope, path: string[]): Sourced {
  const [given, onPage] = [settingsOf(shown, scope), settingsOf(shown, 'page')].map(
    ({ placed }) => childAt(placed, ...path)?.place,
  );
  const from = !given
    ? 'the default'
    : isPreset(given)
      ? `the ${given.file.slice(1, -1)}`
      : [given.file, given.line].filter(Boolean).join(':');
  return {
    from,
    isOwn: given?.file === fileOf(shown, scope, path),
    overriddenIn: onPage?.file === given?.file ? undefined : onPage?.file,
  };
}

export function settingsShown(shown: Shown, scope: Scope): Record<string, Setting> {
  const entries = KEYS.filter((key) => scope === 'site' || !SITE_ONLY.includes(key)).map((key) => {
    const path = key.split('.');
    const field = fieldAt(path);
    const value = path.reduce<unknown>(
      (owner, name) => (owner as Record<string, unknown>)[name],
      settingsOf(shown, scope).values,
    );
    const choices = field.type === 'value' ? /^one of (.*)/.exec(field.allowed)?.[1]?.split(', ') : undefined;
    return [
      key,
      { value, choices, description: 'description' in field ? field.description : '', ...sourceOf(shown, scope, path) },
    ];
  });
  return Object.fromEntries(entries);
}

/** An item as it has to be written in `file`: a link starts from the file that holds it. */
function itemFor(item: PlacedData, file: string, shown: Shown): Data {
  const { place, value } = item;
  if (!(value instanceof Map) || folderOf(place.file) === folderOf(file)) return toData(item);
  const rebased = (child: PlacedData): Data => {
    if (Array.isArray(child.value)) return child.value.map((one) => itemFor(one, file, shown));
    if (typeof child.value !== 'string' || isExternal(child.value) || /^[/#<]/.test(child.value)) return toData(child);
    const { destination, suffix } = shown.build.site.addresses.resolve(child.value, place.file);
    return destination?.file
      ? encodePath(relativePath(folderOf(file), destination.file)) + suffix
      : `/${splitUrl(child.value).path}${suffix}`;
  };
  return Object.fromEntries(
    [...value].map(([label, child]) => [label, label === '_' ? toData(child) : rebased(child)]),
  );
}

export function regionsShown(shown: Shown, scope: Scope): Record<string, Region> {
  const entries = REGIONS.map((name) => {
    const given = childAt(settingsOf(shown, scope).placed, name);
    const items = (placed: PlacedData | undefined, ...path: string[]): Data[] =>
      itemsOf(placed).map((item) => itemFor(item, fileOf(shown, scope, [name, ...path]), shown));
    const sections =
      given?.value instanceof Map
        ? [...given.value].map(([key, section]) => ({ name: key, items: items(section, key) }))
        : [{ items: items(given) }];
    const field = fieldAt([name]);
    return [
      name,
      { sections, description: 'description' in field ? field.description : '', ...sourceOf(shown, scope, [name]) },
    ];
  });
  return Object.fromEntries(entries);
}

/** Throws a Failure for a key that is not the panel's, or a value that the schema does not take. */
export function settingEdit(shown: Shown, scope: Scope, path: string[], value: unknown): Edit {
  const key = path.join('.');
  const isRegion = path.length <= 2 && REGIONS.some((name) => name === path[0]);
  const isOurs =
    isRegion ||
    (KEYS.includes(key) && path.length === key.split('.').length && (scope === 'site' || !SITE_ONLY.includes(key)));
  if (!isOurs || (key === 'theme' && value !== undefined && !THEMES.includes(String(value))))
    throw new Failure(undefined, `The panel does not set "${key}" to that.`);
  const problems = new Problems();
  checkSettings(
    withPlace(
      path.reduceRight((inner, name) => ({ [name]: inner }), value ?? null),
      { file: '' },
    ),
    problems,
  );
  const [fault] = problems.report().diagnostics;
  if (fault) throw new Failure(undefined, fault.message);
  return editOf(shown.build, fileOf(shown, scope, path), scope === 'page' ? ['composer', ...path] : path, value);
}
