// Changes the system, so only a run of the whole test suite calls it.
import { spawnSync } from 'node:child_process';
import { findProgram, PROGRAMS, type Program } from './programs.ts';

const SUDO = process.getuid?.() === 0 ? '' : 'sudo -n ';

const withApt = (packages: string): string =>
  `${SUDO}env DEBIAN_FRONTEND=noninteractive apt-get install -y ${packages}`;

function run(command: string): void {
  console.log(`Running: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit' });
}

/** A program that cannot be installed fails only the tests that need it. */
export function installMissingPrograms(): void {
  const missing = Object.values<Program>(PROGRAMS).filter((program) => !findProgram(program));
  if (missing.length === 0) return;
  console.log(`The tests need ${missing.map(({ name }) => name).join(', ')}.`);
  run(`${SUDO}apt-get update`);
  for (const program of missing)
    for (const command of [...program.packages.map(withApt), program.otherInstaller])
      if (command && !findProgram(program)) run(command);
}
