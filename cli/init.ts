import { type Command, Option } from 'commander';
import { EXIT, paint, printReport, shownFile } from './report.ts';

const DEPLOY_STEPS = `
To publish on GitHub Pages:
  1. Make Composer a dependency of the project: npm install --save-dev <its git URL, or a tarball in the repository>
  2. In the repository's settings, under Pages, choose "GitHub Actions" as the source.
  3. Commit everything, with package-lock.json, and push to main.`;

async function init(dir: string, { deploy }: { deploy?: 'github' }): Promise<void> {
  const { startProject } = await import('../plugins/commands/init/starter.ts');
  try {
    const { created, kept, existingSource, adopted, notices } = await startProject(dir, deploy);
    printReport({ notices }, dir);
    for (const path of created) console.log(`${paint('green', 'created', process.stdout)} ${shownFile(path, dir)}`);
    for (const path of kept) console.log(`${paint('yellow', 'kept', process.stdout)}    ${shownFile(path, dir)}`);
    if (existingSource) console.log(`Added no starter pages, since "${shownFile(existingSource, dir)}" has pages.`);
    if (adopted) console.log(`This project was made for ${adopted.tool}, and its pages stay as they are.`);
    if (adopted?.missing) console.log(`Add this to the settings file that was kept:\n\n${adopted.missing}`);
    for (const line of adopted?.advice ?? []) console.log(line);
    if (deploy) console.log(DEPLOY_STEPS);
    const argument = /^[\w./\\:-]+$/.test(dir) ? dir : `"${dir}"`;
    console.log(`\nSee the site with: composer serve${dir === '.' ? '' : ` ${argument}`}`);
  } catch (error) {
    const { asDiagnostic } = await import('../plugins/pipeline/session.ts');
    printReport({ diagnostics: [asDiagnostic(error)] }, dir);
    process.exitCode = EXIT.problem;
  }
}

export function addInit(program: Command): void {
  program
    .command('init')
    .description('start a new site, or adopt one that was made for another tool; nothing is overwritten')
    .argument('[dir]', 'the project folder, which is made if need be', '.')
    .addOption(new Option('--deploy <host>', 'add a workflow that publishes the site').choices(['github']))
    .addHelpText('after', '\nExamples:\n  composer init my-docs\n  composer init --deploy github')
    .action(init);
}
