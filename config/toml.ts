import type * as Parser from 'toml-eslint-parser';
import type { PlacedData } from '../plugins/model/data.ts';
import { Failure, type Place } from '../plugins/model/diagnostic.ts';
import { printable } from '../plugins/model/escape.ts';
import { remember, requireLibrary } from '../plugins/model/lazy.ts';
import { inMebibytes, LIMITS } from '../plugins/model/limits.ts';

type Table = Map<string, PlacedData>;

const TOO_BIG = `the TOML is larger than the limit of ${inMebibytes(LIMITS.yamlBytes)}`;
const TOO_DEEP = `the TOML is nested deeper than the limit of ${LIMITS.nestedBlocks} levels`;

function hintFor(message: string, line: string): string {
  if (/multiple times/.test(message)) return 'keep one of the two';
  if (/[“”‘’]/.test(line) && !/["']/.test(line)) return 'use straight quotes';
  if (line.includes('\\')) return "write a backslash twice, or put the text in 'single quotes'";
  return 'each line needs the form key = "value"';
}

function parse(text: string, file: string, firstLine: number): Parser.AST.TOMLTopLevelTable {
  const { parseTOML, ParseError } = requireLibrary<typeof Parser>('toml-eslint-parser');
  try {
    return parseTOML(text, { tomlVersion: '1.1' }).body[0];
  } catch (error) {
    if (error instanceof RangeError) throw new Failure({ file, line: firstLine }, TOO_DEEP);
    if (!(error instanceof ParseError)) throw error;
    // What is missing at the end is reported on the last line that holds anything.
    const lines = text.trimEnd().split('\n').slice(0, error.lineNumber);
    const place = { file, line: firstLine + lines.length - 1 };
    throw new Failure(place, `bad TOML: ${error.message}`, hintFor(error.message, lines.at(-1) ?? ''));
  }
}

/** The table that a path of keys and list positions leads to. Missing tables are created. */
function tableAt(top: Table, path: (string | number)[], place: Place): Table {
  if (path.length > LIMITS.nestedBlocks) throw new Failure(place, TOO_DEEP);
  let reached: PlacedData['value'] = top;
  for (const [index, step] of path.entries()) {
    const make = (): PlacedData => ({ place, value: typeof path[index + 1] === 'number' ? [] : new Map() });
    if (reached instanceof Map) reached = remember(reached, printable(String(step)), make).value;
    else if (Array.isArray(reached)) {
      reached[Number(step)] ??= make();
      reached = reached[Number(step)]?.value ?? null;
    }
  }
  return reached as Table;
}

/** Reads TOML as text with positions. `firstLine` is the line of `file` on which `text` starts. */
export function readToml(text: string, file: string, firstLine = 1): PlacedData {
  const start: Place = { file, line: firstLine };
  if (Buffer.byteLength(text) > LIMITS.yamlBytes) throw new Failure(start, TOO_BIG);
  const placeOf = ({ loc }: Parser.AST.TOMLNode): Place => ({ file, line: loc.start.line + firstLine - 1 });

  function readValue(node: Parser.AST.TOMLContentNode, depth: number): PlacedData['value'] {
    if (depth > LIMITS.nestedBlocks) throw new Failure(placeOf(node), TOO_DEEP);
    if (node.type === 'TOMLValue') return printable(node.kind === 'string' ? node.value : text.slice(...node.range));
    if (node.type === 'TOMLInlineTable') return withPairs(new Map(), node.body, depth + 1);
    return node.elements.map((item) => ({ place: placeOf(item), value: readValue(item, depth + 1) }));
  }

  function withPairs(table: Table, pairs: Parser.AST.TOMLKeyValue[], depth: number): Table {
    for (const pair of pairs) {
      const place = placeOf(pair);
      const path = pair.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
      const value = readValue(pair.value, depth + path.length);
      tableAt(table, path.slice(0, -1), place).set(printable(path.at(-1) ?? ''), { place, value });
    }
    return table;
  }

  const top: Table = new Map();
  for (const node of parse(text, file, firstLine).body) {
    if (node.type === 'TOMLKeyValue') withPairs(top, [node], 0);
    else withPairs(tableAt(top, node.resolvedKey, placeOf(node)), node.body, node.resolvedKey.length);
  }
  return { place: start, value: top };
}
