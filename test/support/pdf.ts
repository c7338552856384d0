// Reads a PDF back with Poppler.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { load } from 'cheerio';
import { PROGRAMS, programPath } from '../../tools/programs.ts';
import { type Files, inProcess, Project } from './site.ts';

/** An environment in which Composer finds no browser. */
export const NO_BROWSER = { CHROME_PATH: '' };

/** Poppler's other tools stand beside `pdftotext`. */
const pathOf = (tool: string) => programPath(PROGRAMS.poppler).replace(/pdftotext(?=[^/\\]*$)/, tool);

const poppler = (tool: string, ...args: string[]) =>
  execFileSync(pathOf(tool), args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'], maxBuffer: 2 ** 28 });

export function readPdf(file: string) {
  const pages = poppler('pdftotext', '-layout', file, '-')
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, ''));
  const xml = () => load(poppler('pdftohtml', '-xml', '-stdout', '-i', file), { xml: true });
  return {
    pages,
    text: pages.join('\n'),
    /** The number, from 1, of the last sheet that holds this. The contents come before. */
    sheetOf: (pattern: RegExp) => pages.findLastIndex((page) => pattern.test(page)) + 1,
    info: () => poppler('pdfinfo', file),
    fonts: () => poppler('pdffonts', file),
    imageCount: () => poppler('pdfimages', '-list', file).match(/^ +\d+ +\d+ image/gm)?.length ?? 0,
    /** Each with a `>` for each bookmark above it. */
    bookmarks() {
      const $ = xml();
      const depthOf = (item: Parameters<typeof $>[0]) => $(item).parents('outline').length - 1;
      return $('item')
        .toArray()
        .map((item) => '>'.repeat(depthOf(item)) + $(item).text());
    },
    /** Where the link with this text leads: an address, or `#` and a sheet. */
    linkOf(text: string) {
      const $ = xml();
      return $('a')
        .filter((_, link) => $(link).text().includes(text))
        .last()
        .attr('href')
        ?.replace(/^[^:]*\.html#/, '#');
    },
    /** The words that reach into the outer part of a margin. */
    strays() {
      const $ = load(poppler('pdftotext', '-bbox', file, '-'), { xml: true });
      const isStray = (word: Parameters<typeof $>[0]) =>
        Number($(word).attr('xMin')) < 40 || Number($(word).attr('xMax')) > Number($(word).parent().attr('width')) - 40;
      return $('word')
        .toArray()
        .filter(isStray)
        .map((word) => $(word).text());
    },
  };
}

/** A project that has been exported to `book.pdf`, with what the command printed. */
export async function exportedPdf(files: Files, flags: string[] = [], env: object = NO_BROWSER) {
  const project = new Project(files);
  const { status, stderr } = await inProcess(['export', ...flags], { cwd: project.dir, env });
  assert.equal(status, 0, stderr);
  return { project, stderr, ...readPdf(join(project.dir, 'book.pdf')) };
}

/** One red dot. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC',
  'base64',
);
