// `.so`, which reads another file of the project.
import type { FileReader } from '../../model/files.ts';
import { nameOf } from '../../model/url.ts';
import { splitLines } from './lines.ts';
import type { Command } from './roff.ts';

/** The file that `.so target` means in the file `from`, or where it was first looked for if there is none. */
export function findSource(files: FileReader, target: string, from: string): string {
  // `man` runs in the folder above the page's, hence `man3/x.3`; and installing a page compresses it.
  const ways = /^man[^/]*\//.test(target) ? [`../${target}`, target, nameOf(target)] : [target, `../${target}`];
  const paths = ways.flatMap((way) => [way, `${way}.gz`]).map((way) => files.resolve(way, from));
  return paths.find((path) => files.exists(path)) ?? (paths[0] as string);
}

export const readSource: Command = ({ input, files, problems }, [target = '']) => {
  const { place } = input;
  input.countInclude();
  const file = findSource(files, target, place.file);
  // Tcl's macros are built in.
  if (nameOf(target) === 'man.macros' && !files.exists(file)) return;
  const text = problems.attempt(() => files.text(file, problems, place));
  if (text === undefined) return;
  // Comments count too: they are read anew each time.
  input.spend(text.length);
  input.enterFile(file, splitLines(text));
};
