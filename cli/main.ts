import { runCommand } from './program.ts';

void runCommand(process.argv.slice(2));
