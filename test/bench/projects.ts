// Cold builds of whole projects, and of blogs at two sizes.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, Project, page } from '../support/site.ts';
import { type Cost, run } from './process.ts';
import { copiesOf, median, report } from './shared.ts';

function timeCold(label: string, project: Project, runs: number): Cost {
  const costs = Array.from({ length: runs }, () => {
    for (const name of ['_site', '.composer-cache']) rmSync(join(project.dir, name), { recursive: true, force: true });
    return run([process.execPath, CLI, 'build', '--quiet', '--output', '_site'], project.dir);
  });
  const cost = median(costs, ({ seconds }) => seconds);
  report(`  ${label}`, `${cost.seconds.toFixed(2).padStart(7)} s${cost.megabytes.toFixed(0).padStart(7)} MiB at peak`);
  return cost;
}

export const timeProject = (folder: string, runs: number): Cost =>
  timeCold('Composer, cold', copiesOf(folder, 1), runs);

export function timeBlog(posts: number, runs: number): Cost {
  const post = (number: number) => {
    const date = new Date(Date.UTC(2010, 0, 1 + number)).toISOString().slice(0, 10);
    const text = `Opening ${number}.\n\n<!-- more -->\n\n${'Check the seals before each season. '.repeat(60)}`;
    return [
      `news/post-${number}.md`,
      page(`date: ${date}\ncategories: [c${number % 20}]\nauthor: a${number % 5}`, text),
    ];
  };
  const files = Object.fromEntries(Array.from({ length: posts }, (_, number) => post(number)));
  return timeCold(
    `${posts} posts`,
    new Project({ ...files, '.composer.yml': 'blog: news', 'index.md': '# Home' }),
    runs,
  );
}
