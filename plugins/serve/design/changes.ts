// What the panel has changed and not saved. Edits are kept and not texts, so that they apply to a file as it is now.
import { chmodSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { structuredPatch } from 'diff';
import type { FileChange } from '../../model/design.ts';
import { Failure, messageOf } from '../../model/diagnostic.ts';
import { hash } from '../../model/hash.ts';
import { statOf } from '../../model/stat.ts';
import { MARKDOWN, MDX } from '../../source/naming.ts';
import { withValue } from './yaml-edit.ts';

export interface Edit {
  /** A settings file or a page: from the project, and its real path. */
  file: string;
  real: string;
  path: string[];
  value: unknown;
}

const FRONT_MATTER = /^(---[ \t]*\r?\n)((?:.*\r?\n)*?)(?:---|\.\.\.)[ \t]*(?:\r?\n|$)/;

function onDisk({ file, real }: Edit): string {
  const bytes = statOf(real) ? readFileSync(real) : Buffer.alloc(0);
  if (!Buffer.from(bytes.toString()).equals(bytes))
    throw new Failure({ file }, `"${file}" is not in UTF-8; change it by hand`);
  return bytes.toString();
}

export function withEdit(whole: string, { file, path, value }: Omit<Edit, 'real'>): string {
  const mark = whole.startsWith('\ufeff') ? '\ufeff' : '';
  const text = whole.slice(mark.length);
  if (!MARKDOWN.test(file) && !MDX.test(file)) return mark + withValue(text, path, value, file);
  if (/^(?:\+\+\+|---\w|%|\{)/.test(text))
    throw new Failure({ file }, `the front matter of "${file}" is not YAML; change it by hand`);
  const eol = /\r?\n/.exec(text)?.[0] ?? '\n';
  const [block, opening = '', yaml = ''] = FRONT_MATTER.exec(text) ?? [];
  const edited = withValue(yaml, path, value, file, eol);
  if (!block) return edited === '' ? whole : `${mark}---${eol}${edited}---${eol}${text}`;
  return (
    mark +
    (edited === '' && yaml !== ''
      ? text.slice(block.length)
      : opening + edited + text.slice(opening.length + yaml.length))
  );
}

export class UnsavedChanges {
  /** The text that each changed file would have. */
  readonly texts = new Map<string, string>();
  /** Why some edits no longer apply, after a file has changed on disk. */
  fault?: string;
  /** One for each thing that the writer did. */
  #steps: Edit[][] = [];
  #files = new Map<string, { real: string; before: string; after: string }>();

  get canUndo(): boolean {
    return this.#steps.length > 0;
  }

  get stamp(): string {
    return hash(JSON.stringify([...this.#files]));
  }

  /** Applies the edits to the files as they are on disk. Tells whether that gives other texts than before. */
  refresh(): boolean {
    const last = JSON.stringify([...this.texts]);
    this.#files = new Map();
    this.fault = undefined;
    for (const edit of this.#steps.flat()) {
      try {
        const { before = onDisk(edit), after = before } = this.#files.get(edit.file) ?? {};
        this.#files.set(edit.file, { real: edit.real, before, after: withEdit(after, edit) });
      } catch (error) {
        this.fault ??= messageOf(error);
      }
    }
    this.texts.clear();
    for (const [file, { before, after }] of this.#files) if (after !== before) this.texts.set(file, after);
    return JSON.stringify([...this.texts]) !== last;
  }

  add(edits: Edit[]): void {
    this.#steps.push(edits);
    this.refresh();
    const { fault } = this;
    if (!fault) return;
    this.undo();
    throw new Failure(undefined, fault);
  }

  undo(): void {
    this.#steps.pop();
    this.refresh();
  }

  discard(): void {
    this.#steps = [];
    this.refresh();
  }

  list(): FileChange[] {
    return [...this.#files].flatMap(([file, { before, after }]) => {
      const { hunks } = structuredPatch(file, file, before, after, '', '', { context: 1 });
      const lines = hunks.flatMap((hunk, index) => [...(index > 0 ? [' …'] : []), ...hunk.lines]);
      return before === after
        ? []
        : { file, lines: lines.filter((line) => !line.startsWith('\\')).map((line) => line.trimEnd()) };
    });
  }

  /** Each file is written beside its place first, so that a save which cannot finish changes none. */
  save(shown: string): void {
    this.refresh();
    if (this.fault) throw new Failure(undefined, this.fault);
    if (shown !== this.stamp)
      throw new Failure(undefined, 'A file has changed on disk. Look at the lines again, and then save.');
    const changed = [...this.#files].filter(([file]) => this.texts.has(file)).map(([, one]) => one);
    const scratch = (real: string, index: number): string =>
      join(dirname(real), `.composer-${process.pid}-${index}.tmp`);
    try {
      for (const [index, { real, after }] of changed.entries()) {
        writeFileSync(scratch(real, index), after, { flag: 'wx', flush: true });
        const mode = statOf(real)?.mode;
        if (mode) chmodSync(scratch(real, index), mode);
      }
      for (const [index, { real }] of changed.entries()) renameSync(scratch(real, index), real);
    } catch (error) {
      throw new Failure(undefined, `The files could not be saved: ${messageOf(error)}`);
    } finally {
      for (const [index, { real }] of changed.entries())
        if (statOf(scratch(real, index))?.isFile()) rmSync(scratch(real, index));
    }
    this.discard();
  }
}
