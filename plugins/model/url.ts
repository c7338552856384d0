// Paths here are POSIX, relative to a root, and not percent-encoded. The root itself is the empty string.

/** An address with a scheme or a host: not ours to resolve. */
export const isExternal = (target: string): boolean => /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(target);

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Joins and normalises. The result starts with `..` if it leaves the root. */
export function joinPath(...parts: string[]): string {
  const steps: string[] = [];
  for (const step of parts.join('/').split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

export const leavesRoot = (path: string): boolean => path === '..' || path.startsWith('../');

/** `path` relative to `folder`, or undefined if it is not in it. */
export function within(folder: string, path: string): string | undefined {
  if (path === folder) return '';
  if (folder === '') return leavesRoot(path) ? undefined : path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

/** The rest of a path that starts at the source root with `/` or `<composer_root>/`; else undefined. */
export const fromSourceRoot = (target: string): string | undefined =>
  /^(?:\/|<composer_root>(?:\/|$))(.*)/s.exec(target)?.[1];

export const encodePath = (path: string): string =>
  /^[\w./-]*$/.test(path) ? path : path.split('/').map(encodeURIComponent).join('/');

/** Percent-decodes, but leaves a bare `%` as it is. */
export const decodeUrl = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run).replaceAll('\0', '\ufffd');
    } catch {
      return run;
    }
  });

/** `a.md?x#y` as its path, query and fragment; the last two keep their marks. */
export function splitUrl(target: string): { path: string; query: string; fragment: string } {
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(target) ?? [];
  return { path, query, fragment };
}

/** The relative path from a file in `folder` to the file `to`, not yet encoded. */
export function relativePath(folder: string, to: string): string {
  let base = folder;
  let up = '';
  while (base !== '' && !to.startsWith(`${base}/`)) {
    base = folderOf(base);
    up += '../';
  }
  return up + (base === '' ? to : to.slice(base.length + 1));
}

/** The URL that leads from one output file to another. */
export const relativeUrl = (from: string, to: string): string => encodePath(relativePath(folderOf(from), to));

/** The public address of an output file. */
export const absoluteUrl = (site: string, output: string): string =>
  new URL(site).href.replace(/\/?(?:[?#].*)?$/, '/') + encodePath(output.replace(/(^|\/)index\.html$/, '$1'));

/** GitHub finds an anchor in any letter case, and with the prefix that its own ids have. */
export const anchorOnGitHub = (fragment: string): string =>
  decodeUrl(fragment.slice(1))
    .toLowerCase()
    .replace(/^user-content-/, '');
