// Runs the project's own TypeDoc. It is no dependency of ours, since it has to fit the project's TypeScript.

import { execFile } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify, stripVTControlCharacters } from 'node:util';
import { resolveModule } from '../../extend/modules.ts';
import { Failure, messageOf } from '../../model/diagnostic.ts';
import type { GeneratorContext } from '../../model/generator.ts';
import { LIMITS } from '../../model/limits.ts';
import { scratchFolder } from '../../model/scratch.ts';
import type { ReferenceEntry } from '../reader.ts';

/** Its command would also write the HTML that the project's settings ask for, and would not tell which files it read. */
const SCRIPT = `
import { writeFileSync } from 'node:fs';
const [library, entry, root, folder] = process.argv.slice(1);
const { Application, Converter } = await import(library);
const options = { entryPoints: [entry], basePath: root, disableGit: true, sourceLinkTemplate: '{path}', readme: 'none', logLevel: 'Error' };
const app = await Application.bootstrapWithPlugins(options);
let files = [];
app.converter.on(Converter.EVENT_BEGIN, ({ programs }) => {
  files = programs.flatMap((program) => program.getSourceFiles().map(({ fileName }) => fileName));
});
const project = await app.convert();
if (!project || app.logger.hasErrors()) process.exit(1);
await app.generateJson(project, folder + '/api.json');
writeFileSync(folder + '/files.json', JSON.stringify(files));
`;
const SETTINGS = [
  'package.json',
  'tsconfig.json',
  'typedoc.json',
  'typedoc.jsonc',
  'typedoc.config.js',
  'typedoc.config.mjs',
  'typedoc.config.cjs',
];

function packageAround(file: string, root: string): string {
  let folder = dirname(file);
  while (folder !== root && folder !== dirname(folder) && !existsSync(join(folder, 'tsconfig.json')))
    folder = dirname(folder);
  return folder === dirname(folder) ? root : folder;
}

function failure(error: unknown, { path, place, guard }: ReferenceEntry, folder: string): Failure {
  const { stdout = '', stderr = '', killed } = error as { stdout?: string; stderr?: string; killed?: boolean };
  const printed = stripVTControlCharacters(stderr + stdout).trim();
  const [, file, line, message] = /^(\S+?):(\d+):\d+ - error:? (.*)$/m.exec(printed) ?? [];
  const hint = 'run "npx typedoc" in the project to see all that it says';
  if (file)
    return new Failure(
      { file: guard.name(join(folder, file)), line: Number(line) },
      `TypeDoc failed: ${message}`,
      hint,
    );
  const first = /^.*\berror\b.*$/im.exec(printed)?.[0] ?? (printed.split('\n')[0] || messageOf(error).split('\n')[0]);
  return new Failure(
    place,
    `TypeDoc failed on "${path}": ${killed ? `it took over ${LIMITS.typedocSeconds} seconds` : first}`,
    hint,
  );
}

/** Gives the text of its JSON. */
export async function runTypeDoc(entry: ReferenceEntry, { files, problems }: GeneratorContext): Promise<string> {
  const { path, place, guard } = entry;
  files.text(path, problems, place);
  const { real } = guard.locate(path);
  const library = resolveModule('typedoc', real);
  if (!library)
    throw new Failure(
      place,
      'a TypeScript reference needs TypeDoc in the project',
      'run "npm install --save-dev typedoc", or name its JSON file',
    );
  const cwd = packageAround(real, guard.root);
  const scratch = scratchFolder('typedoc');
  try {
    const args = [
      '--input-type=module',
      '--eval',
      SCRIPT,
      pathToFileURL(library).href,
      real.replaceAll('\\', '/'),
      guard.root,
      scratch,
    ];
    await promisify(execFile)(process.execPath, args, {
      cwd,
      timeout: LIMITS.typedocSeconds * 1000,
      maxBuffer: 1 << 26,
    }).catch((error) => {
      throw failure(error, entry, cwd);
    });
    const read: string[] = JSON.parse(readFileSync(join(scratch, 'files.json'), 'utf8'));
    // Looked at, so that a change to any of them runs TypeDoc again.
    const own = read.filter((file) => !file.includes('/node_modules/'));
    for (const file of [...own, library, ...SETTINGS.map((name) => join(cwd, name))]) files.exists(guard.name(file));
    return readFileSync(join(scratch, 'api.json'), 'utf8');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
