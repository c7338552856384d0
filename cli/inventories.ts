import type { Command } from 'commander';
import { isError } from '../plugins/model/diagnostic.ts';
import { projectArgument } from './arguments.ts';
import { counted, EXIT, paint, printReport, shownFile } from './report.ts';

async function inventories(dir: string): Promise<void> {
  const { downloadInventories } = await import('../plugins/commands/inventories.ts');
  const { saved, diagnostics } = await downloadInventories(dir);
  for (const { file, symbols } of saved)
    console.log(`${paint('green', 'saved', process.stdout)} ${shownFile(file, dir)}: ${counted(symbols, 'name')}`);
  printReport({ diagnostics }, dir);
  if (diagnostics.some(isError)) process.exitCode = EXIT.problem;
  else if (saved.length === 0) console.log('The "inventories" setting names no address.');
}

export function addInventories(program: Command): void {
  program
    .command('inventories')
    .description("download the lists of other sites' symbols that the settings name; commit them")
    .addArgument(projectArgument())
    .addHelpText('after', '\nExamples:\n  composer inventories')
    .action(inventories);
}
