// The files of a description as JSON, and what their `$ref`s lead to. No file is read before it is referred to.
import { readYaml } from '../../../config/yaml.ts';
import { leniently } from '../../convert/leniently.ts';
import type { PlacedData } from '../../model/data.ts';
import { Failure, type Place } from '../../model/diagnostic.ts';
import type { GeneratorContext } from '../../model/generator.ts';
import { remember } from '../../model/lazy.ts';
import { decodeUrl, folderOf, isExternal, joinPath, nameOf } from '../../model/url.ts';
import { type Section, scopedName } from '../model.ts';
import type { ReferenceEntry } from '../reader.ts';

export type Json = string | number | boolean | null | Json[] | JsonMap;
export interface JsonMap {
  [key: string]: Json | undefined;
}

export const isMap = (value: unknown): value is JsonMap =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A link within the one page that viewers make of a description. */
const VIEWER_LINK = /\]\(#(?:(?:tag\/[^/()\s]+\/)?operation\/([^()\s]+)|tag\/([^/()\s]+))\)/g;

export const tagName = (tag: string): string => `tag/${decodeUrl(tag).replace(/\s+/g, '-')}`;

/** Aliases may repeat parts of a file, but not multiply it. */
const MOST_GROWTH = 20;

function scalarOf({ value, isText }: PlacedData): Json {
  if (isText || typeof value !== 'string') return value as string | null;
  if (/^(?:true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  // What would not print as it was typed stays text: `1.10`, or an id of twenty digits.
  return String(Number(value)) === value.replace(/^(-?\d+)\.0$/, '$1') && Number.isFinite(Number(value))
    ? Number(value)
    : value;
}

export class Description {
  readonly root: JsonMap;
  readonly file: string;
  readonly #context: GeneratorContext;
  readonly #folder: string;
  readonly #files = new Map<string, Json | undefined>();
  readonly #placed = new WeakMap<object, PlacedData>();
  readonly #targets = new WeakMap<JsonMap, Json | undefined>();
  readonly #names = new WeakMap<object, string>();

  constructor({ path: file, place, folder }: ReferenceEntry, context: GeneratorContext) {
    this.#folder = folder;
    this.#context = context;
    this.file = file;
    const root = this.#load(file, place);
    this.#files.set(file, root);
    if (!isMap(root) || !/^[23]\b/.test(String(root.openapi ?? root.swagger)))
      throw new Failure(
        place,
        `"${file}" is no OpenAPI description`,
        'one starts with "openapi: 3.1.0", or "swagger: 2.0"',
      );
    this.root = root;
  }

  #toJson(placed: PlacedData): Json {
    const { value } = placed;
    if (value === null || typeof value === 'string') return scalarOf(placed);
    const json = Array.isArray(value)
      ? value.map((item) => this.#toJson(item))
      : Object.fromEntries([...value].map(([key, child]) => [key, this.#toJson(child)]));
    this.#placed.set(json, placed);
    return json;
  }

  #load(file: string, place: Place): Json {
    const text = this.#context.files.text(file, this.#context.problems, place);
    if (/\.(?:md|txt)$/i.test(file)) return text;
    const yaml = /^\s*\{/.test(text) ? text.replaceAll('\t', ' ') : text;
    const most = 2 ** Math.ceil(Math.log2(Math.max(1 << 20, MOST_GROWTH * Buffer.byteLength(text))));
    return this.#toJson(readYaml(yaml, file, 1, { python: true, typed: true, most }));
  }

  /** Where an object, or the value under one of its keys, was written. */
  placeOf(owner: object, key?: string): Place {
    const placed = this.#placed.get(owner);
    const child = key !== undefined && placed?.value instanceof Map ? placed.value.get(key) : undefined;
    const { file = this.file, line } = (child ?? placed)?.place ?? {};
    return { file, line };
  }

  warn(owner: object, key: string | undefined, message: string, hint?: string): undefined {
    return void this.#context.problems.warn(this.placeOf(owner, key), message, hint);
  }

  #step(reference: JsonMap, ref: string): Json | undefined {
    const [path = '', pointer = ''] = ref.split('#');
    if (isExternal(path))
      return this.warn(
        reference,
        '$ref',
        `"${ref}" is not fetched`,
        'a build uses no network: put a copy in the project',
      );
    const place = this.placeOf(reference, '$ref');
    const file = path === '' ? place.file : joinPath(folderOf(place.file), decodeUrl(path));
    let target = this.#files.get(file) ?? leniently(this.#context.problems, place, () => this.#load(file, place));
    if (target === undefined) return undefined;
    this.#files.set(file, target);
    const steps = pointer
      .split('/')
      .slice(1)
      .map((step) => decodeUrl(step).replaceAll('~1', '/').replaceAll('~0', '~'));
    for (const step of steps)
      target =
        typeof target === 'object' && target !== null && Object.hasOwn(target, step)
          ? (target as JsonMap)[step]
          : undefined;
    if (target === undefined || /^[^/]/.test(pointer))
      return this.warn(reference, '$ref', `"${ref}" leads to nothing`, 'correct the path after the #');
    if (isMap(target)) remember(this.#names, target, () => steps.at(-1) ?? nameOf(file).replace(/\.\w+$/, ''));
    return target;
  }

  /** A value, or what it refers to. Undefined, with a warning, for a reference that is broken. */
  follow(value: Json | undefined): Json | undefined {
    if (!isMap(value) || typeof value.$ref !== 'string') return value;
    return remember(this.#targets, value, () => {
      const met = new Set<JsonMap>();
      let current: Json | undefined = value;
      while (isMap(current) && typeof current.$ref === 'string') {
        if (met.has(current))
          return this.warn(
            value,
            '$ref',
            `"${value.$ref}" leads round in a circle`,
            'let one of the references lead to a definition',
          );
        met.add(current);
        current = this.#step(current, current.$ref);
      }
      return current;
    });
  }

  /** The last step of a reference that has led to it. */
  referredAs(target: JsonMap): string | undefined {
    return this.#names.get(target);
  }

  map(value: Json | undefined): JsonMap {
    const found = this.follow(value);
    return isMap(found) ? found : {};
  }

  list(value: Json | undefined): Json[] {
    const found = this.follow(value);
    return Array.isArray(found) ? found : [];
  }

  /** Without the keys of extensions. */
  entries(value: Json | undefined): [string, Json | undefined][] {
    return Object.entries(this.map(value)).filter(([key]) => !key.startsWith('x-'));
  }

  text(value: Json | undefined): string | undefined {
    const found = this.follow(value);
    return found === undefined || typeof found === 'object' || found === '' ? undefined : String(found);
  }

  /** The Markdown under a key. What stands beside a `$ref` outranks what that leads to. */
  prose(value: Json | undefined, key = 'description'): Section[] {
    const owner = isMap(value) && value[key] !== undefined ? value : this.map(value);
    const text = this.text(owner[key])?.replace(
      VIEWER_LINK,
      (_, operation, tag) => `][${scopedName(this.#folder, operation ? `operation/${operation}` : tagName(tag))}]`,
    );
    if (!text?.trim()) return [];
    const { file, line } = this.placeOf(owner, key);
    return [{ type: 'text', prose: { text, place: { file, line: line && line + Number(text.endsWith('\n')) } } }];
  }
}
