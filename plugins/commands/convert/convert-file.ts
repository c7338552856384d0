// Converts one file, with the settings and plugins of the project around it.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Resolved } from '../../../config/cascade.ts';
import { Failure, Problems, type Report } from '../../model/diagnostic.ts';
import { inMebibytes, LIMITS } from '../../model/limits.ts';
import { whenLoaded } from '../../model/on-demand.ts';
import { statOf } from '../../model/stat.ts';
import { readableName } from '../../model/title.ts';
import { folderOf, joinPath, leavesRoot, nameOf } from '../../model/url.ts';
import { asDiagnostic } from '../../pipeline/session.ts';
import { openWorkspace } from '../../pipeline/workspace.ts';
import type { Readers } from '../../readers/index.ts';
import { decode } from '../../source/decode.ts';
import { realPath } from '../../source/guard.ts';
import { stemOf } from '../../source/naming.ts';
import type { Project } from '../../source/project.ts';
import { convertSingle } from './document.ts';
import { writersOf } from './writers.ts';

interface FileJob {
  /** A path, or the bytes of a document that is in no file. */
  input: string | Buffer;
  /** The project folder. */
  dir: string;
  /** The file ending to read it by, in place of its own. */
  from?: string;
  to?: string;
  standalone?: boolean;
}

interface FileResult extends Report {
  /** Absent if there was an error. */
  content?: string | Uint8Array;
  cause?: unknown;
}

/** The job asks for what cannot be, whatever the document holds. */
export class WrongJob extends Error {}

const STANDARD_INPUT = '<stdin>';

/** How zip archives (Word, OpenDocument, EPUB), older Word files, PDF and the usual images begin. */
const BINARY_START = /^(?:PK\x03\x04|\xd0\xcf\x11\xe0|%PDF-\d|\x89PNG|\xff\xd8\xff|GIF8[79]a|\x1f\x8b|\x7fELF)/;

function refuseBinary(file: string, bytes: Uint8Array = new Uint8Array()): void {
  if (BINARY_START.test(Buffer.from(bytes.subarray(0, 8)).toString('latin1')))
    throw new Failure(
      { file },
      'this is not a text file',
      'Composer reads Markdown and man pages; save it as Markdown first',
    );
}

function readInput(
  { guard, files, settings, top }: Project,
  input: FileJob['input'],
  problems: Problems,
): { file: string; text: string } {
  const given = (file: string, bytes: Buffer): { file: string; text: string } => {
    refuseBinary(file, bytes);
    if (bytes.length <= LIMITS.pageBytes) return { file, text: decode(bytes, file, problems, top.values) };
    throw new Failure({ file }, `the text is larger than the limit of ${inMebibytes(LIMITS.pageBytes)}`);
  };
  // Its includes and images are found from the current folder.
  if (typeof input !== 'string') {
    const here = guard.name(realPath(resolve('.')));
    return given(guard.locate(here).refusal ? STANDARD_INPUT : joinPath(here, STANDARD_INPUT), input);
  }
  const file = guard.name(join(realPath(dirname(resolve(input))), basename(input)));
  // The guard is for what content names. This file was named by the user, and may be a dot file or a pipe.
  const unguarded = statOf(input)?.isDirectory() === false && (guard.locate(file).refusal || !statOf(input)?.isFile());
  if (unguarded) return given(file, readFileSync(input));
  if (!file.endsWith('.gz')) refuseBinary(file, files.reader().bytes(file));
  const { values } = leavesRoot(file) ? top : settings.at(folderOf(file));
  return { file, text: files.reader(undefined, values).text(file, problems) };
}

/** A file of no known kind is Markdown, unless it opens as a man page does. */
function chooseReader(file: string, text: string, { nameFor }: Readers, from?: string): string {
  const byEnding = nameFor(from ? `page.${from}` : file, () => text);
  if (byEnding) return byEnding;
  if (from === 'man') return 'manPage';
  if (from) throw new WrongJob(`nothing reads "${from}". Give md, man, or a file ending that a plugin reads.`);
  return (/^[.']/.test(text) && nameFor('page.man', () => text)) || 'markdown';
}

async function convert(
  { input, dir, from, to, standalone = false }: FileJob,
  problems: Problems,
): Promise<string | Uint8Array> {
  const workspace = await openWorkspace({ dir });
  const { plugins, readers, layouts } = workspace;
  const writers = writersOf(plugins.list);
  const writer = writers.get(to ?? 'html');
  if (!writer) throw new WrongJob(`unknown format "${to}". The formats are: ${[...writers.keys()].join(', ')}.`);

  const { file, text } = readInput(workspace.project, input, problems);
  const project = workspace.projectAt(file);

  const folder = project.guard.locate(folderOf(file)).refusal ? '' : folderOf(file);
  const reader = chooseReader(file, text, readers, from);
  let settings: Resolved = project.top;
  const single = await convertSingle(workspace, {
    file,
    text,
    read: await whenLoaded(() => readers.get(reader)),
    format: to && (to === 'slides' ? 'slides' : 'page'),
    fileTitle: typeof input === 'string' ? readableName(stemOf(nameOf(file))) : 'Untitled',
    files: project.files.reader(undefined, project.top.values),
    problems,
    settings(own) {
      settings = project.settings.at(folder, own);
      return settings;
    },
  });
  problems.add(project.settings.problems.list());
  return writer(single, { standalone, settings, layouts, files: project.files });
}

export async function convertFile(job: FileJob): Promise<FileResult> {
  const problems = new Problems();
  try {
    const content = await convert(job, problems);
    return { content: problems.failed ? undefined : content, ...problems.report() };
  } catch (error) {
    problems.add([asDiagnostic(error)]);
    return { ...problems.report(), cause: error instanceof Failure ? error.cause : error };
  }
}
