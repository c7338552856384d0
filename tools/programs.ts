// Finds the programs that tests need, and installs those that the machine lacks.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

interface Program {
  name: string;
  /** The environment variable that gives its path. */
  variable: string;
  /** Its names on the PATH, and where else it usually is. */
  commands: string[];
  places: string[];
  /** Shell commands, tried in turn. */
  installers: string[];
}

export function installWithApt(name: string): string {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo -n ';
  return `${sudo}apt-get update && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y ${name}`;
}

export const onPath = (...commands: string[]): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((dir) => commands.map((name) => join(dir, name)))
    .find(existsSync);

const find = ({ variable, commands, places }: Program): string | undefined =>
  [process.env[variable], onPath(...commands), ...places].find((file) => file && existsSync(file));

export function ensureProgram(program: Program): string {
  let found = find(program);
  for (const command of program.installers) {
    if (found) break;
    console.log(`No ${program.name} found; trying: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit' });
    found = find(program);
  }
  if (!found) throw new Error(`The tests need ${program.name}. Install it, or set ${program.variable}.`);
  return found;
}
