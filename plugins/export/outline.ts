// Which pages of a site a book holds, and under which sections.
import type { Build } from '../compose/context.ts';
import { isSourcePage } from '../compose/slots.ts';
import type { SourcePage, TreeNode } from '../graph/types.ts';
import { Failure } from '../model/diagnostic.ts';
import { didYouMean } from '../model/suggest.ts';
import { joinPath, within } from '../model/url.ts';

/** A node of the tree, with only what the book takes of it. */
export interface Branch {
  label: string;
  page?: SourcePage;
  children: Branch[];
}

/** Takes from `wanted` the pages that it finds, so that one which a tree names twice is printed once. */
function prune(node: TreeNode, wanted: Set<SourcePage>): Branch[] {
  const page = node.page && isSourcePage(node.page) && wanted.delete(node.page) ? node.page : undefined;
  const children = node.children.flatMap((child) => prune(child, wanted));
  return page || children.length > 0 ? [{ label: node.label, page, children }] : [];
}

/** The innermost branch that holds all the pages. The sections around it would be empty chapters. */
function innermost(branch: Branch): Branch {
  const [only, second] = branch.children;
  return !branch.page && only && !second ? innermost(only) : branch;
}

/** The test for `--only`, which names a page or a folder from the source or from the project. */
function chosenBy(only: string, { project, site }: Build): (page: SourcePage) => boolean {
  const path = joinPath(only.replaceAll('\\', '/')).normalize();
  const namesOf = ({ content: { facts }, output }: SourcePage): string[] => [
    facts.path,
    joinPath(project.source, facts.path),
    facts.file,
    output,
  ];
  const chosen = (page: SourcePage): boolean => namesOf(page).some((name) => within(path, name) !== undefined);
  if (site.sources.some(chosen)) return chosen;
  const known = [...site.fullTree.folders.keys(), ...site.sources.map((page) => page.content.facts.path)];
  const orLanguage = project.top.values.languages ? '; --lang chooses a language' : '';
  const hint = didYouMean(path, known) ?? `name a page or a folder in "${project.source || '.'}"${orLanguage}`;
  throw new Failure(undefined, `"${only}" holds no pages`, hint);
}

/** A folder's remaining pages go into the section with the same name, if there is one. */
function joined(explicit: Branch[], rest: Branch[]): Branch[] {
  const branches = [...explicit];
  for (const branch of rest) {
    const isNamesake = ({ label, children }: Branch): boolean => label === branch.label && children.length > 0;
    const section = branch.page ? undefined : explicit.find(isNamesake);
    if (section) section.children = joined(section.children, branch.children);
    else branches.push(branch);
  }
  return branches;
}

export function outlineOf(build: Build, only?: string): Branch {
  const { sources, root, tree, fullTree } = build.site;
  const wanted = new Set(only === undefined ? sources : sources.filter(chosenBy(only, build)));
  if (wanted.size === 0) throw new Failure(undefined, 'there are no pages to make a book of', 'add a Markdown file');
  // Pages that explicit navigation omits come after it, by folder. Only the home page goes before it.
  const [explicit] = root === tree.root ? [] : prune(root, wanted);
  const [rest] = prune(fullTree.root, wanted);
  const children = joined(explicit?.children ?? [], rest?.children ?? []);
  if (explicit?.page && rest?.page) children.push({ ...rest, children: [] });
  return innermost({ label: '', page: explicit?.page ?? rest?.page, children });
}
