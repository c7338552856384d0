// What the `adopt.ts` of several tools need.
import { type PlacedData, textsOf, toData } from '../../model/data.ts';
import { Problems } from '../../model/diagnostic.ts';
import { folderOf, joinPath } from '../../model/url.ts';
import type { ForeignFiles } from '../../source/dialect.ts';
import type { Adoption } from '../dialect.ts';

/** A value in a file that is code, or that we have no other use for, if it is written out there. */
export function literal(files: ForeignFiles, file: string, pattern: RegExp): string | undefined {
  return files.exists(file) ? pattern.exec(files.text(file))?.groups?.value?.trim() || undefined : undefined;
}

/** What can be read of another tool's file. A fault in it is for a build to report. */
export function dataIn(
  files: ForeignFiles,
  file: string,
  read: (text: string) => PlacedData | undefined,
): PlacedData | undefined {
  return files.exists(file) ? new Problems().attempt(() => read(files.text(file))) : undefined;
}

export const scripts = (stem: string): string[] =>
  ['ts', 'mts', 'js', 'mjs', 'cjs'].map((ending) => `${stem}.${ending}`);

/** These tools show no caption under an image. */
export const plainImages = (dialect: string): Adoption['markdown'] => ({ dialect, figures: false });

export const beside = (file: string, name: string): string => joinPath(folderOf(file), name);
export const sourceOf = (file: string): string => folderOf(file) || '.';

export const textsIn = (placed: PlacedData | undefined): string[] => (placed ? textsOf(toData(placed)) : []);

export const orderInCode = ({ tree }: Adoption): string[] =>
  tree ? [] : ['No sidebar is spelled out, and Composer runs no code. For another order than by folder, set "tree".'];
