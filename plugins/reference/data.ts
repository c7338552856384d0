// How symbols get from a generator to the pages that show them: as data, by name.
import type { FileReader } from '../model/files.ts';
import type { Answer, ApiSymbol, Fault } from './model.ts';
import type { PythonOptions } from './python/options.ts';

/** The data of a symbol that a `reference` setting gives. */
export const listedData = (name: string): string => `api ${name}`;

/** Python's symbols are also made on demand, since a page may name any that `python.paths` can reach. */
export const PYTHON_DATA = 'python ';

export interface PythonRequest {
  name: string;
  options?: Partial<PythonOptions>;
}

const answerIn = (json: string | undefined): Answer | undefined => (json === undefined ? undefined : JSON.parse(json));

function memberOf(symbol: ApiSymbol, name: string): ApiSymbol | undefined {
  if (symbol.name === name || symbol.aliases?.includes(name)) return symbol;
  for (const member of symbol.members ?? []) {
    const found = memberOf(member, name);
    if (found) return found;
  }
  return undefined;
}

export function askPython(files: FileReader, request: PythonRequest): ApiSymbol | Fault {
  const answer = answerIn(files.data(PYTHON_DATA + JSON.stringify(request)));
  if (answer && 'symbol' in answer) return answer.symbol;
  return answer && 'fault' in answer ? answer : { fault: `no API has the name "${request.name}"` };
}

export function findSymbol(files: FileReader, name: string): ApiSymbol | Fault {
  const first = answerIn(files.data(listedData(name)));
  const answer = first && 'within' in first ? answerIn(files.data(listedData(first.within))) : first;
  return (answer && 'symbol' in answer && memberOf(answer.symbol, name)) || askPython(files, { name });
}
