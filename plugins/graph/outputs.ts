import type { Place, Problems } from '../model/diagnostic.ts';
import { folderOf } from '../model/url.ts';

/** Who writes each output path. Paths that differ only in letter case are one, as they are on macOS and Windows. */
export class Outputs {
  readonly #owners = new Map<string, string>();
  readonly #folders = new Map<string, string>();
  readonly #problems: Problems;

  constructor(problems: Problems) {
    this.#problems = problems;
  }

  ownerOf(output: string): string | undefined {
    const path = output.toLowerCase();
    let owner = this.#owners.get(path) ?? this.#folders.get(path);
    for (let folder = folderOf(path); folder !== '' && !owner; folder = folderOf(folder))
      owner = this.#owners.get(folder);
    return owner;
  }

  /** Claims a path for a generated file, unless a file of the user's has it. */
  offer(output: string, owner = 'a generated page'): boolean {
    if (this.ownerOf(output)) return false;
    const path = output.toLowerCase();
    this.#owners.set(path, owner);
    for (let folder = folderOf(path); folder !== '' && !this.#folders.has(folder); folder = folderOf(folder))
      this.#folders.set(folder, owner);
    return true;
  }

  /** Claims a path for a file of the user's. It is an error if the path is taken. */
  claim(output: string, place: Place, owner = `"${place.file}"`): boolean {
    if (this.offer(output, owner)) return true;
    this.#problems.error(
      place,
      `${owner} and ${this.ownerOf(output)} would both be written to "${output}"`,
      'rename or remove one of the two',
    );
    return false;
  }
}
