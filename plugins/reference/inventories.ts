// Sphinx's `objects.inv`, version 2: four lines of text, then a deflated line for each symbol.
import { deflateSync, inflateSync } from 'node:zlib';
import { INVENTORIES_FOLDER } from '../../config/api.ts';
import type { PlacedData } from '../model/data.ts';
import { Failure, type Place } from '../model/diagnostic.ts';
import type { Generated, GeneratorContext } from '../model/generator.ts';
import { inMebibytes, LIMITS } from '../model/limits.ts';
import type { ExternalSymbol } from '../model/symbol.ts';
import { folderOf, joinPath } from '../model/url.ts';

const FIRST_LINE = '# Sphinx inventory version 2';
const HEADER = /^# Sphinx inventory version 2\r?\n(?:#.*\r?\n){3}/;
const ENTRY = /^(.{1,500}?) ([\w-]+:\S+) -?\d+ (\S*) /;

export interface InventoryEntry {
  name: string;
  role: string;
  /** From the top of its site. */
  address: string;
}

export function writeInventory(project: string, entries: InventoryEntry[]): Uint8Array {
  const header = `${FIRST_LINE}\n# Project: ${project.replace(/\s+/g, ' ')}\n# Version: \n# The remainder of this file is compressed using zlib.\n`;
  const lines = entries.map(({ name, role, address }) => `${name.replace(/\s+/g, ' ')} ${role} 1 ${address} -\n`);
  return Buffer.concat([Buffer.from(header), deflateSync(lines.join(''))]);
}

export function parseInventory(bytes: Uint8Array, name: string, place: Place): InventoryEntry[] {
  const header = HEADER.exec(Buffer.from(bytes.subarray(0, 4096)).toString('latin1'))?.[0];
  if (!header) throw new Failure(place, `"${name}" is no inventory`, `an objects.inv starts with "${FIRST_LINE}"`);
  let text: string;
  try {
    text = inflateSync(bytes.subarray(header.length), { maxOutputLength: LIMITS.inventoryTextBytes }).toString();
  } catch {
    throw new Failure(place, `"${name}" is damaged, or unpacks to over ${inMebibytes(LIMITS.inventoryTextBytes)}`);
  }
  return text.split('\n').flatMap((line) => {
    const [, symbol, role = '', address = ''] = ENTRY.exec(line) ?? [];
    return symbol ? { name: symbol, role, address: address.replace(/\$$/, () => symbol) } : [];
  });
}

/** An entry of the `inventories` setting. */
export interface InventorySource {
  /** Absent if it is a file of the project. */
  url?: string;
  /** From the project. */
  file: string;
  /** What the addresses in it start from. */
  base?: string;
}

export function inventorySource({ value, place }: PlacedData): InventorySource {
  const [, location = '', base] = /^(.*?)(?:\s+(https?:\/\/\S+))?$/s.exec(String(value).trim()) ?? [];
  const folder = base?.replace(/\/?$/, '/');
  if (!/^https?:\/\//i.test(location)) return { file: joinPath(folderOf(place.file), location), base: folder };
  const name = location.replace(/^\w+:\/\/(?:[^/@]*@)?/, '').replace(/[^\w.-]+/g, '_');
  const beside = location.replace(/\/\/[^/@]*@/, '//').replace(/[^/]*(?:\?.*)?$/, '');
  return { url: location, file: joinPath(INVENTORIES_FOLDER, name), base: folder ?? beside };
}

export function readInventories(listed: PlacedData[], { files, problems }: GeneratorContext): Generated {
  const symbols = listed.flatMap((placed): ExternalSymbol[] => {
    const { place } = placed;
    const { url, file, base } = inventorySource(placed);
    const bytes = files.bytes(file);
    if (!bytes && url) {
      const hint = `run "composer inventories", and commit ${INVENTORIES_FOLDER}/`;
      problems.notice(place, 'links to these sites are text until their inventories are downloaded', hint, base);
      return [];
    }
    if (!bytes) throw new Failure(place, `"${file}" cannot be read`, 'name an objects.inv in the project');
    if (!base) {
      const hint = `put it after the file: "${placed.value} https://example.org/docs/"`;
      problems.warn(place, `the inventory "${file}" needs the address of its site`, hint);
      return [];
    }
    // A name in code outranks a label or a term of the same spelling.
    const entries = parseInventory(bytes, file, place).sort(
      (a, b) => Number(a.role.startsWith('std:')) - Number(b.role.startsWith('std:')),
    );
    return entries.map(({ name, address }) => ({ kind: 'api', name, address: base + address }));
  });
  return { symbols };
}
