// Composer against its peers, on the same pages.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { composer, docusaurus, eleventy, type Generator, hugo, pagefind } from './generators.ts';
import type { Pages } from './pages.ts';
import { type Cost, inTurn } from './process.ts';
import { median, report } from './shared.ts';

const ROWS = {
  cold: 'Composer, cold',
  edited: 'Composer, one page edited',
  unchanged: 'Composer, nothing changed',
  other: 'The other Composer, cold',
  hugo: 'Hugo alone',
  hugoSearch: 'Hugo plus Pagefind',
  docusaurus: 'Docusaurus, without search',
  eleventy: 'Eleventy alone',
  eleventySearch: 'Eleventy plus Pagefind',
};

type Row = keyof typeof ROWS;

/** Medians. `output` is in megabytes. */
export type Results = Partial<Record<Row, Cost & { output: number }>>;

export interface Peers {
  hugo: boolean;
  eleventy: boolean;
  pagefind: boolean;
  docusaurus?: boolean;
  /** The command of another Composer. */
  other?: string;
}

const megabytesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0) /
  2 ** 20;

/** Each round runs every generator once, so that a slow spell of the machine falls on all alike. */
export function compare(pages: Pages, runs: number, peers: Peers): Results {
  const samples = new Map<Row, NonNullable<Results[Row]>[]>();
  const note = (row: Row, { project }: Generator, cost: Cost) =>
    samples.set(row, [...(samples.get(row) ?? []), { ...cost, output: megabytesIn(project.output) }]);
  const ours = composer(pages);
  const others = [
    ...(peers.other ? [['other', composer(pages, peers.other)] as const] : []),
    ...(peers.hugo ? [['hugo', hugo(pages)] as const] : []),
    ...(peers.eleventy ? [['eleventy', eleventy(pages)] as const] : []),
  ];
  const [path, text] = median(pages, ([, one]) => one.length);

  for (let round = 1; round <= runs; round++) {
    // A first build fills the cache, as a user's does.
    ours.clean();
    note('cold', ours, ours.build());
    note('unchanged', ours, ours.build());
    ours.project.write({ [`docs/${path}`]: `${text}\n\nEdited${round}times\n` });
    note('edited', ours, ours.build());
    if (!ours.project.read(path.replace(/\.md$/, '.html')).includes(`Edited${round}times`))
      throw new Error(`The edit of ${path} did not reach the site`);

    for (const [row, peer] of others) {
      peer.clean();
      const alone = peer.build();
      note(row, peer, alone);
      if (peers.pagefind && row !== 'other') note(`${row}Search`, peer, inTurn(alone, pagefind(peer, pages)));
    }
  }
  // It takes a minute or more, so once has to do.
  const slow = peers.docusaurus && docusaurus(pages);
  if (slow) {
    slow.clean();
    note('docusaurus', slow, slow.build());
  }
  for (const { project } of [ours, ...others.map(([, peer]) => peer)]) project.remove('');

  const results: Results = {};
  for (const [row, all] of samples) {
    const middle = (key: keyof (typeof all)[0]) => median(all.map((one) => one[key]));
    const [seconds, megabytes, output] = [middle('seconds'), middle('megabytes'), middle('output')];
    results[row] = { seconds, megabytes, output };
    const memory = Number.isNaN(megabytes) ? '' : `${megabytes.toFixed(0).padStart(7)} MiB at peak`;
    report(
      `  ${ROWS[row]}`,
      `${seconds.toFixed(2).padStart(7)} s${memory}${output.toFixed(1).padStart(8)} MiB written`,
    );
  }
  return results;
}
