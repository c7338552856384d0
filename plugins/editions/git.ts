// Reads old versions from git. Nothing here writes to the repository, its index or its work tree.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Failure, type Place } from '../model/diagnostic.ts';

export interface Repository {
  /** The absolute path of the folder that holds its objects and refs. */
  gitFolder: string;
  /** The project's path from the top of the work tree. */
  toProject: string;
  isShallow: boolean;
}

function git(args: string[], cwd: string, input?: string, env?: object): { output?: string; fault: string } {
  const options = { cwd, input, encoding: 'utf8', env: { ...process.env, ...env } } as const;
  const { status, stdout, stderr, error } = spawnSync('git', args, options);
  return { output: status === 0 ? stdout : undefined, fault: error?.message ?? stderr.trim() };
}

/** `place` is the setting that names the ref, for messages. */
export function repositoryAround(root: string, place: Place): Repository {
  const { output, fault } = git(['rev-parse', '--git-common-dir', '--is-shallow-repository', '--show-prefix'], root);
  if (output === undefined)
    throw new Failure(
      place,
      `a version from git needs a repository, and git finds none (${fault.split('\n')[0]})`,
      'build in a full clone, with git installed, or name a copy with { folder: PATH }',
    );
  const [folder = '', shallow, toProject = ''] = output.split('\n');
  return { gitFolder: resolve(root, folder), toProject, isShallow: shallow === 'true' };
}

/** In a fresh clone, other branches exist only as `origin/NAME`. */
const spellingsOf = (ref: string): string[] => [ref, `origin/${ref}`];

/** The commit of each ref that exists. The refs go in as data, so none can be taken for a flag. */
export function commitsOf(refs: string[], root: string): Map<string, string | undefined> {
  const asked = refs.flatMap(spellingsOf);
  const input = asked.map((ref) => `${ref}^{commit}\n`).join('');
  const answers = git(['cat-file', '--batch-check=%(objectname)'], root, input).output?.split('\n') ?? [];
  const commitAt = (ref: string): string | undefined => /^[\da-f]+$/.exec(answers[asked.indexOf(ref)] ?? '')?.[0];
  return new Map(refs.map((ref) => [ref, spellingsOf(ref).map(commitAt).find(Boolean)]));
}

export function missingRef(ref: string, place: Place, { isShallow }: Repository): Failure {
  const fetch = `git fetch ${isShallow ? '--unshallow ' : ''}--tags origin '+refs/heads/*:refs/remotes/origin/*'`;
  const fix = `run "${fetch}", or set "fetch-depth: 0" in GitHub Actions`;
  return new Failure(
    place,
    `git has no tag, branch or commit "${ref}"`,
    isShallow ? `this is a shallow clone: ${fix}` : `check the name; if this clone lacks the ref, ${fix}`,
  );
}

/** The files that change when a ref moves. */
export const filesOfRef = (ref: string, { gitFolder }: Repository): string[] =>
  [
    'packed-refs',
    ...(ref.startsWith('HEAD') ? ['logs/HEAD'] : []),
    ...['tags', 'heads', 'remotes', 'remotes/origin'].map((kind) => join('refs', kind, ref)),
  ].map((file) => join(gitFolder, file));

/**
 * Writes the files of a commit into a new folder. That becomes a work tree with an index of its own, which the
 * repository does not know of; so `git log` gives the old dates there, and large files and partial clones work.
 */
export function checkOut({ gitFolder }: Repository, commit: string, folder: string): void {
  const own = join(folder, '.git');
  mkdirSync(own, { recursive: true });
  writeFileSync(join(own, 'HEAD'), `${commit}\n`);
  writeFileSync(join(own, 'commondir'), `${gitFolder}\n`);
  // When a git hook runs the build, these variables point at the user's own index and work tree.
  const env = { GIT_DIR: own, GIT_WORK_TREE: folder, GIT_INDEX_FILE: join(own, 'index') };
  const settings = ['core.splitIndex=false', 'core.fsmonitor=', 'core.sparseCheckout=false', `core.hooksPath=${own}`];
  const flags = settings.flatMap((setting) => ['-c', setting]);
  for (const command of [
    ['read-tree', commit],
    ['checkout-index', '--all'],
  ]) {
    const { output, fault } = git([...flags, ...command], folder, undefined, env);
    if (output === undefined) throw new Failure(undefined, `git cannot read its files: ${fault}`);
  }
}
