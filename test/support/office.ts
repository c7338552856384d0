// Exports and opens the formats that are zipped XML.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'cheerio';
import { unzipSync } from 'fflate';
import { NO_BROWSER, PNG } from './pdf.ts';
import { composer, type Files, inProcess, Project, page } from './site.ts';

/** An archive's parts. In their XML a colon has become `_`, so that `w_p[w_val]` selects without escapes. */
export function opened(bytes: Uint8Array) {
  const parts = unzipSync(bytes);
  const source = (path: string) => Buffer.from(parts[path] ?? assert.fail(`no part ${path}`)).toString();
  const withoutColons = (tag: string) => tag.replace(/(?<=^<\/?\w+):|(?<=\s\w+):(?=[\w-]+=")/g, '_');
  const xml = (path: string) => load(source(path).replace(/<[^>]*>/g, withoutColons), { xml: true });
  return { bytes, parts, source, xml };
}

export async function exported(format: string, files: Files, env: object = {}) {
  const project = new Project(files);
  const name = `out.${format}`;
  // Only a new process takes its time zone for all that it loads.
  const run = 'TZ' in env ? composer : inProcess;
  const { status, stderr } = await run(['export', '-o', name], {
    cwd: project.dir,
    env: { ...NO_BROWSER, ...env },
  });
  assert.equal(status, 0, stderr);
  return { stderr, ...opened(readFileSync(join(project.dir, name))) };
}

/** Text that each format would take for its own markup. */
export const TRICKY = '</w:t> &amp; ]]> "q"';

const SVG = `<?xml version="1.0"?>
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">
<svg xmlns="http://www.w3.org/2000/svg" width="4000" height="1000"><rect width="9" height="9"/></svg>`;

/** A site with one of everything. */
export const HANDBOOK: Files = {
  '.composer.yml': `
book: {title: Pumps & <Valves>, subtitle: Second edition, author: [Pump Works], numbers: true, paper: a5, cover: dot.png}
notes: {links: print, except: [doi.org]}
`,
  'dot.png': PNG,
  'wide.svg': SVG,
  'index.md': `# Welcome

A [pump]{.i} moves [water]{.i term="fluid!water"}.[^twice][^table] []{.i term="liquid" see="fluid"} [a:b]{.i}

See [the seals](mending.md#seals), [the maker](https://maker.example/?a&b) and [the paper](https://doi.org/10.1/x).

Typed \`${TRICKY}\` and ***both***.

[^twice]: Cited twice.
[^table]: With a table.

    | Inner | Head |
    |-|-|
    | inner | cell |
`,
  'mending.md': `---
order: 1
---
# Mending

## Seals

Every [pump]{.i} has one.[^own] Again.[^own]

[^own]: Of seals.

3. Third

   \`\`\`js
   if (worn)  {
     mend();
   }
   \`\`\`

   | Part | Count |
   |-|-:|
   | seal | 2 |

4. Fourth

- [x] done
- [ ] open

> [!WARNING]
> Mind the gap.

<table><tr><td rowspan="2">tall</td><td colspan="2">broad</td></tr><tr><td>left</td><td>right</td></tr></table>

![A wide drawing](wide.svg)

$$\\boxed{\\sum_{i=1}^n \\frac{\\hat a}{b}}$$
`,
  'persian.md': page('order: 2\ncomposer: {lang: fa}', '# پمپ\n\nآب و pump\n\n```\ncode\n```'),
};
