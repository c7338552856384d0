import type { Node, YAMLError } from 'yaml';
import type { PlacedData } from '../plugins/model/data.ts';
import { Failure, type Place } from '../plugins/model/diagnostic.ts';
import { printable } from '../plugins/model/escape.ts';
import { once, requireLibrary } from '../plugins/model/lazy.ts';
import { inMebibytes, LIMITS } from '../plugins/model/limits.ts';

const library = once(() => requireLibrary<typeof import('yaml')>('yaml'));

const TOO_DEEP = `the YAML is nested deeper than the limit of ${LIMITS.nestedBlocks} levels`;
const NO_BREAK_HINT = 'replace the no-break spaces on this line with ordinary ones';

function hintFor(error: YAMLError, line: string): string | undefined {
  if (error.code === 'TAB_AS_INDENT') return 'indent with spaces, not tabs';
  if (line.includes('\u00a0')) return NO_BREAK_HINT;
  const [, key, value] = /^\s*(?:- )?([^\s:][^:]*):\s+(\S.*)$/.exec(line) ?? [];
  if (value === undefined) return 'each line needs the form "key: value", indented like its neighbours';
  if (/^[[{"']/.test(value)) return 'close the bracket or quote, or put the whole value in quotes';
  if (/: |:$|^[*&!%@`>|]/.test(value)) return `put the value in quotes: ${key}: ${JSON.stringify(value.trimEnd())}`;
  return 'check the indentation, and put values that hold ": " in quotes';
}

interface YamlOptions {
  /** Read it as Python's tools do: tags are kept, and the last of two equal keys wins. */
  python?: boolean;
  /** The size limit in bytes, for files that may be larger than a settings file. */
  most?: number;
  /** Tell text from numbers and switches. */
  typed?: boolean;
}

/** Reads YAML as text with positions. `firstLine` is the line of `file` on which `text` starts. */
export function readYaml(
  text: string,
  file: string,
  firstLine = 1,
  { python = false, most = LIMITS.yamlBytes, typed: tellsText = false }: YamlOptions = {},
): PlacedData {
  const start: Place = { file, line: firstLine };
  const tooBig = `the YAML is larger than the limit of ${inMebibytes(most)}, with its aliases expanded`;
  if (Buffer.byteLength(text) > most) throw new Failure(start, tooBig);
  const { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, visit } = library();
  const lineCounter = new LineCounter();
  const placeAt = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: line + firstLine - 1, column: col };
  };
  // The library's own check for repeated keys is quadratic.
  const document = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false, uniqueKeys: false });
  const [error] = document.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION') throw new Failure(start, TOO_DEEP);
  if (error) {
    const offset = Math.min(error.pos[0], Math.max(0, text.trimEnd().length - 1));
    const line = text.split('\n')[lineCounter.linePos(offset).line - 1] ?? '';
    throw new Failure(placeAt(offset), `bad YAML: ${error.message.split('\n')[0]}`, hintFor(error, line));
  }

  // Resolved in one pass, since the library walks the whole document for each alias.
  const anchors = new Map<string, Node>();
  const aliased = new Map<Node, Node | undefined>();
  if (text.includes('*')) {
    visit(document, {
      Node(_, node, path) {
        if (path.length > 2 * LIMITS.nestedBlocks + 2) throw new Failure(start, TOO_DEEP);
        if (isAlias(node)) aliased.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
  }

  let budget = most;
  const placeOf = (node: unknown, otherwise: Place): Place => {
    const range = (node as Node | null)?.range;
    return range ? placeAt(range[0]) : otherwise;
  };

  function read(node: unknown, place: Place, depth: number): PlacedData {
    const tag = python && (node as Node | null)?.tag;
    return tag ? { ...readValue(node, place, depth), tag } : readValue(node, place, depth);
  }

  function readValue(node: unknown, place: Place, depth: number): PlacedData {
    if (depth > LIMITS.nestedBlocks) throw new Failure(place, TOO_DEEP);
    budget -= 1 + (isScalar(node) ? String(node.value).length : 0);
    if (budget < 0) throw new Failure(place, tooBig);
    if (isAlias(node)) {
      const target = aliased.get(node);
      if (!target)
        throw new Failure(place, `bad YAML: no anchor "${node.source}"`, 'put a value that starts with * in quotes');
      return read(target, place, depth + 1);
    }
    if (isSeq(node)) return { place, value: node.items.map((item) => read(item, placeOf(item, place), depth + 1)) };
    if (isMap(node)) {
      const entries = new Map<string, PlacedData>();
      const own = new Set<string>();
      for (const pair of node.items) {
        const key = printable(isScalar(pair.key) ? String(pair.key.value) : String(pair.key));
        const child = read(pair.value, placeOf(pair.key, place), depth + 1);
        budget -= key.length;
        if (/^\u00a0|\u00a0$/.test(key))
          throw new Failure(child.place, 'bad YAML: a key has a no-break space at its edge', NO_BREAK_HINT);
        if (own.has(key) && !python)
          throw new Failure(child.place, `bad YAML: the key "${key}" is given twice`, 'keep one of the two');
        own.add(key);
        if (key !== '<<' || !(child.value instanceof Map)) entries.set(key, child);
        else for (const [name, shared] of child.value) if (!own.has(name)) entries.set(name, shared);
      }
      return { place, value: entries };
    }
    if (!isScalar(node)) return { place, value: null };
    const typed = String(node.value ?? '');
    if (node.type !== 'PLAIN') return { place, value: printable(typed), ...(tellsText && { isText: true }) };
    if (/^(?:null|Null|NULL)$/.test(typed)) return { place, value: null, word: typed };
    const end = node.range?.[1] ?? 0;
    const isCut = /^[ \t]*#[^\s#]/.test(text.slice(end, end + 3));
    return { place, value: typed === '' || typed === '~' ? null : printable(typed), ...(isCut && { cut: true }) };
  }

  return read(document.contents, start, 0);
}
