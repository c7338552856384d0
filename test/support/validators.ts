// What other people's programs make of the books that we write.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { posix } from 'node:path';
import { load } from 'cheerio';
import { unzipSync } from 'fflate';
import { PROGRAMS, programPath } from '../../tools/programs.ts';
import { type Files, Project } from './site.ts';

/** Runs a program beside these files, and gives its output. Any complaint fails, even one with status 0. */
async function accepted(files: Files, program: string, ...args: string[]) {
  const options = { cwd: new Project(files).dir, maxBuffer: 2 ** 28 };
  const { error, stdout, stderr } = await new Promise<{ error: Error | null; stdout: string; stderr: string }>((done) =>
    execFile(program, args, options, (error, stdout, stderr) => done({ error, stdout, stderr })),
  );
  const complaints = stderr.replace(/^(?:NOTE: )?Picked up \w+_OPTIONS.*\n/gm, '');
  if (error || complaints) assert.fail(complaints || stdout || String(error));
  return stdout;
}

export const assertWellFormedXml = (files: Files) =>
  accepted(files, programPath(PROGRAMS.xmllint), '--noout', '--nonet', '--huge', ...Object.keys(files));

/** A check is over before Java's optimising compiler pays, and EPUBCheck's schemas need a deep stack. */
const JAVA_FLAGS = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xms256m', '-Xss8m'];

/** Takes several seconds, nearly all of it to start. So check few books, with much in each. */
export async function assertValidEpub(bytes: Uint8Array) {
  const path = realpathSync(programPath(PROGRAMS.epubcheck));
  const [program, ...args] = path.endsWith('.jar') ? ['java', ...JAVA_FLAGS, '-jar', path] : [path];
  await accepted({ 'book.epub': bytes }, program, ...args, 'book.epub', '--failonwarnings', '--locale', 'en');
}

/** Word refuses a file in which a part has no type or a relationship leads nowhere. Pandoc minds neither. */
function assertWholePackage(parts: Record<string, Uint8Array>) {
  const xml = (path: string) => load(Buffer.from(parts[path] ?? '').toString(), { xml: true });
  const types = xml('[Content_Types].xml');
  for (const path of Object.keys(parts).filter((one) => one !== '[Content_Types].xml')) {
    const declared = types(`Override[PartName="/${path}"], Default[Extension="${path.split('.').pop()}"]`);
    assert.ok(declared.length > 0, `${path} has no content type`);
    if (!path.endsWith('.rels')) continue;
    for (const { attribs } of xml(path)('Relationship:not([TargetMode=External])')) {
      const target = posix.resolve('/', path, '../..', attribs.Target).slice(1);
      assert.ok(parts[target], `${path} names ${target}, which is missing`);
    }
  }
}

/** The document as Pandoc reads it, in HTML. Pandoc passes over broken XML, so each part is checked first. */
export async function readBack(format: 'docx' | 'odt', bytes: Uint8Array) {
  const parts = unzipSync(bytes);
  await assertWellFormedXml(Object.fromEntries(Object.entries(parts).filter(([path]) => /\.(?:xml|rels)$/.test(path))));
  if (format === 'docx') assertWholePackage(parts);
  const flags = ['--from', format, '--to', 'html', '--mathjax', '--wrap=none'];
  return load(await accepted({ book: bytes }, programPath(PROGRAMS.pandoc), ...flags, 'book'));
}
