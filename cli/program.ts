import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { messageOf } from '../plugins/model/diagnostic.ts';
import { packageFile } from '../plugins/model/package.ts';
import { addBuild } from './build.ts';
import { addCheck } from './check.ts';
import { addConfig } from './config.ts';
import { addConvert } from './convert.ts';
import { addExport } from './export.ts';
import { addInit } from './init.ts';
import { addInventories } from './inventories.ts';
import { EXIT } from './report.ts';
import { addServe } from './serve.ts';

// Eleventy would start a thread to follow changes to its own configuration files, which we have none of.
process.env.ELEVENTY_SKIP_ESM_RESOLVER = '1';

/** Runs one command, and sets `process.exitCode` if it fails. */
export async function runCommand(args: string[]): Promise<void> {
  const program = new Command('composer')
    .description('Turns a folder of Markdown into a documentation site.')
    .version(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version)
    .option('--debug', 'show stack traces')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Run with --help to see the usage.')
    .exitOverride()
    .addHelpText(
      'after',
      '\nExamples:\n  composer init my-docs     start a new site\n  composer serve            preview it while you write\n  composer build            write it to _site/',
    );

  addBuild(program);
  addServe(program);
  addCheck(program);
  addInit(program);
  addConfig(program);
  addConvert(program);
  addExport(program);
  addInventories(program);

  await program.parseAsync(args, { from: 'user' }).catch((error) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
    else {
      console.error(
        program.opts().debug
          ? error
          : `error: ${messageOf(error)}\n   hint: this is a fault in Composer; --debug shows where`,
      );
      process.exitCode = EXIT.problem;
    }
  });
}
